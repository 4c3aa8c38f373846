import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints what a script may rely on in the command line on the class path, one fact a line. The facts are worded so that
 * a compatible change only adds lines. Each invocation's output is left in the folder {@code outputs}.
 */
public final class CommandLineFacts {
    private CommandLineFacts() {}

    /** Takes the output of {@link ReleasedChoices}, and the file of invocations. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        printFlags("knapcount", Cli.model());
        printPlugins();
        for (String line : Cli.readLines(arguments[0])) {
            String[] parts = line.split("\t");
            printChoices(parts[0], parts[1].split(" "));
        }
        Path outputs = Files.createDirectory(Path.of("outputs"));
        for (String line : Cli.readLines(arguments[1])) {
            String[] parts = line.split(" +", 2);
            invoke(parts[1], outputs, parts[0]);
        }
    }

    private static void printFlags(String path, CommandSpec command) {
        System.out.println(path + " is a command");
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) {
                String flag = path + " " + name;
                printIf(option.arity().min() == 0, flag + " stands alone");
                printIf(option.arity().max() > 0, flag + " takes a value");
                printIf(option.isMultiValue(), flag + " may be repeated");
            }
        }
        command.subcommands().forEach((name, verb) -> printFlags(path + " " + name, verb.getCommandSpec()));
    }

    private static void printPlugins() {
        try (Knapcount knapcount = Knapcount.builder().build()) {
            for (PluginInfo plugin : knapcount.plugins()) {
                String title = plugin.kind() + " " + plugin.name();
                System.out.println(title + " is " + plugin.state());
                plugin.options().keySet().forEach(key -> System.out.println(title + " has the option " + key));
            }
        }
    }

    private static void printChoices(String template, String[] values) throws ReflectiveOperationException {
        String refusal =
                Cli.run(template.replace(Cli.PLACEHOLDER, Cli.UNKNOWN_VALUE)).err();
        for (String value : values) {
            String arguments = template.replace(Cli.PLACEHOLDER, value);
            Cli.Outcome outcome = Cli.run(arguments);
            printIf(outcome.status() == 0, "'" + arguments + "' succeeds");
            // A known value may still fail, as another format does on this file, but not as an unknown one does.
            boolean refused = outcome.status() != 0 && outcome.err().equals(refusal.replace(Cli.UNKNOWN_VALUE, value));
            printIf(!refused, "'" + arguments + "' names a known value");
        }
    }

    private static void invoke(String arguments, Path outputs, String name)
            throws IOException, ReflectiveOperationException {
        Cli.Outcome outcome = Cli.run(arguments);
        System.out.println("run '" + arguments + "' exits with " + outcome.status());
        Files.writeString(outputs.resolve(name), outcome.out());
        if (name.endsWith(".csv")) {
            String[] columns = outcome.out().lines().findFirst().orElse("").split(",");
            for (int i = 0; i < columns.length; i++) {
                System.out.println(name + " has " + columns[i] + " in column " + (i + 1));
            }
        }
    }

    private static void printIf(boolean holds, String fact) {
        if (holds) {
            System.out.println(fact);
        }
    }
}
