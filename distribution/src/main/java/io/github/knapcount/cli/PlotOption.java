package io.github.knapcount.cli;

import io.github.knapcount.api.ResourceLimitException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** {@code --plot}, and the file that it names. A run without it loads nothing that draws. */
final class PlotOption {
    final Option option;

    /** Computes a page. */
    interface Page {
        String render() throws IOException;
    }

    PlotOption(String subject) {
        option = Option.valued(
                "--plot", "FILE.html", "Also draw ".concat(subject).concat(", as an offline page."));
    }

    boolean isWanted() {
        return option.isGiven();
    }

    /** Refuses a file that cannot be written or that is the input, and leaves no trace. */
    void check(String input) {
        if (!isWanted()) {
            return;
        }
        String name = option.text().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw option.error("does not end in .html; the plot is a web page, so give a name such as plot.html");
        }
        try {
            Path target = target();
            Path probe = target;
            if (Files.exists(target)) {
                Path source = Option.path(input.equals("-") ? "/dev/stdin" : input);
                if (Files.exists(source) && Files.isSameFile(source, target)) {
                    throw option.error("is the input file; give another name");
                }
                if (!Files.isRegularFile(target) || !Files.isWritable(target)) {
                    throw option.error("is not a file that may be replaced; give another name");
                }
                probe = draftOf(target);
            }
            Files.delete(Files.createFile(probe));
        } catch (IOException failure) {
            throw option.error("cannot be written (" + reason(failure) + "); give another path");
        }
    }

    /** Shows the answer first, and replaces an old file only by a whole page. */
    void write(Page page, Terminal terminal) throws IOException {
        terminal.out().flush();
        String html = page.render();
        try {
            Path target = target();
            Path draft = draftOf(target);
            try {
                Files.writeString(draft, html, StandardOpenOption.CREATE_NEW);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new ResourceLimitException("the answer is complete, but the plot cannot be written to "
                    + option.text() + " (" + reason(failure) + ")");
        }
    }

    private Path target() throws IOException {
        Path named = Option.path(option.text());
        return Files.exists(named) ? named.toRealPath() : named;
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(".knapcount-" + System.nanoTime() + ".new");
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
