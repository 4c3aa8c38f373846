package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import io.github.knapcount.formats.refusal.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;

/** Where plugins come from: {@code --plugins}, then the environment, then the installation. */
final class PluginOptions {
    private final Option plugins = Option.repeated("--plugins", "DIR", "A folder of plugin jars. May be repeated.");

    void declare(CommandSpec spec) {
        Option.declare(spec, Topic.ALGORITHM, plugins);
    }

    /** Loads the plugins, and reports an unknown folder, name or option as the user's error. */
    Knapcount build(Knapcount.Builder builder) {
        try {
            for (String folder : folders()) {
                builder.plugins(Path.of(folder));
            }
            return builder.build();
        } catch (IllegalArgumentException unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()));
        }
    }

    /** Warns of plugins that cannot be used. With no folder it loads nothing. */
    void warnOfUnusable(Knapcount knapcount, Terminal terminal) {
        if (folders().isEmpty()) {
            return;
        }
        for (PluginInfo plugin : knapcount.plugins()) {
            if (!plugin.problem().isEmpty()) {
                String subject = plugin.name().isEmpty() ? "" : " '" + plugin.name() + "'";
                terminal.err()
                        .println(Terminal.printable("knapcount: warning: skipped plugin" + subject + " in "
                                + plugin.origin() + ": " + plugin.problem()));
            }
        }
        terminal.err().flush();
    }

    List<String> folders() {
        return folders(
                plugins.values(),
                Objects.requireNonNullElse(System.getenv("KNAPCOUNT_PLUGINS"), ""),
                System.getProperty("knapcount.plugins", ""));
    }

    static List<String> folders(List<String> given, String pathList, String installation) {
        List<String> folders = new ArrayList<>(given);
        for (String folder : pathList.split(File.pathSeparator, -1)) {
            // An empty entry would mean the working directory.
            if (!folder.isBlank()) {
                folders.add(folder);
            }
        }
        if (!installation.isEmpty() && mayHoldPlugins(new File(installation))) {
            folders.add(installation);
        }
        return folders;
    }

    /** The installation's folder may be missing, and is mostly empty, which must not slow the start. */
    private static boolean mayHoldPlugins(File folder) {
        File[] files = folder.listFiles();
        if (files == null) {
            return folder.exists();
        }
        for (File file : files) {
            if (file.isDirectory() || file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                return true;
            }
        }
        return false;
    }
}
