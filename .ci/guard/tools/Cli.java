import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The command line on the class path, run inside this JVM because hundreds of starts would take minutes. This is the
 * only place that knows its private parts, and it must suit both the baseline and the working tree.
 */
final class Cli {
    /** Stands for the value in the arguments of a probe. */
    static final String PLACEHOLDER = "?";

    static final String UNKNOWN_VALUE = "no-such-value";

    record Outcome(int status, String out, String err) {}

    private Cli() {}

    static CommandSpec model() throws ReflectiveOperationException {
        Object main = newMain(new StringWriter(), new StringWriter());
        return ((CommandLine) method(main, "parser").invoke(main)).getCommandSpec();
    }

    /** Runs a command line whose arguments are separated by spaces. */
    static Outcome run(String arguments) throws ReflectiveOperationException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Object main = newMain(out, err);
        int status = (int) method(main, "run", String[].class).invoke(main, (Object) arguments.split(" +"));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Returns the lines of a file that are neither blank nor comments. */
    static List<String> readLines(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static Object newMain(StringWriter out, StringWriter err) throws ReflectiveOperationException {
        Class<?> terminal = Class.forName("io.github.knapcount.cli.Terminal");
        Constructor<?> main = Class.forName("io.github.knapcount.cli.Main").getDeclaredConstructor(terminal);
        main.setAccessible(true);
        return main.newInstance(newTerminal(terminal, out, err));
    }

    /** Fills the parameters by type, so that the terminal may gain a setting. */
    private static Object newTerminal(Class<?> terminal, StringWriter out, StringWriter err)
            throws ReflectiveOperationException {
        Constructor<?> constructor = terminal.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        Queue<StringWriter> writers = new ArrayDeque<>(List.of(out, err));
        List<Object> values = new ArrayList<>();
        for (Class<?> type : constructor.getParameterTypes()) {
            if (type == InputStream.class) {
                values.add(InputStream.nullInputStream());
            } else if (type == PrintWriter.class) {
                values.add(new PrintWriter(writers.remove()));
            } else {
                values.add(zeroOf(type));
            }
        }
        return constructor.newInstance(values.toArray());
    }

    private static Object zeroOf(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    private static Method method(Object owner, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = owner.getClass().getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }
}
