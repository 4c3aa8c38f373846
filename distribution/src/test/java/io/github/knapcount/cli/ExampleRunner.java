package io.github.knapcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Runs shell commands in order, and stores the output and status of each. It is a program of its own because a JVM cannot
 * change its working directory. Commands that need no shell, and Java snippets, share this one JVM.
 */
final class ExampleRunner {
    /** Followed by the name of a class with a main method. */
    static final String SNIPPET = "snippet ";

    private static final Pattern NEEDS_NO_SHELL = Pattern.compile("\\./knapcount( [\\w%+,./:=@-]+)*");

    private ExampleRunner() {}

    /** Takes the folder for the results, and then the commands. */
    public static void main(String[] arguments) throws Exception {
        Path results = Path.of(arguments[0]);
        for (int i = 0; i + 1 < arguments.length; i++) {
            int status = run(arguments[i + 1].replaceAll(" *\\\\\n *", " "), output(results, i));
            Files.writeString(status(results, i), String.valueOf(status));
        }
        System.exit(0);
    }

    /** Holds standard output and standard error, as a terminal shows them. */
    static Path output(Path results, int command) {
        return results.resolve(command + ".out");
    }

    static Path status(Path results, int command) {
        return results.resolve(command + ".status");
    }

    private static int run(String command, Path output) throws Exception {
        if (command.startsWith(SNIPPET)) {
            return runSnippet(command.substring(SNIPPET.length()), output);
        }
        if (NEEDS_NO_SHELL.matcher(command).matches()) {
            String[] words = command.split(" ", -1);
            try (PrintWriter screen = new PrintWriter(output.toFile(), UTF_8)) {
                return new Main(new Terminal(InputStream.nullInputStream(), screen, screen, false))
                        .run(Arrays.copyOfRange(words, 1, words.length));
            }
        }
        Process shell = new ProcessBuilder("sh", "-c", command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        shell.getOutputStream().close();
        return shell.waitFor();
    }

    private static int runSnippet(String name, Path output) throws IOException, ReflectiveOperationException {
        try (PrintStream screen = new PrintStream(output.toFile(), UTF_8)) {
            System.setOut(screen);
            try {
                Class.forName(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                return 0;
            } catch (InvocationTargetException thrown) {
                thrown.printStackTrace(screen);
                return 1;
            }
        }
    }
}
