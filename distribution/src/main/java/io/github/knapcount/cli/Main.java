package io.github.knapcount.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.experiment.Worker;
import io.github.knapcount.formats.refusal.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs the command and turns every failure into a message and an exit status. */
public final class Main {
    private static final int DONE = 0;
    private static final int DEFECT = 1;
    private static final int BAD_INPUT = 2;
    private static final int OUT_OF_RESOURCES = 3;

    /** What a shell reports for a tool that SIGPIPE ended. The JVM ignores that signal. */
    private static final int PIPE_CLOSED = 141;

    private final Terminal terminal;
    private final List<Command> commands;

    Main(Terminal terminal) {
        this(
                terminal,
                List.of(
                        new CountCommand(),
                        new TailCommand(),
                        new SampleCommand(),
                        new PowerCommand(),
                        new PValueCommand(),
                        new AblateCommand(),
                        new ReportCommand(),
                        new GenerateCommand(),
                        new PluginsCommand()));
    }

    Main(Terminal terminal, List<Command> commands) {
        this.terminal = terminal;
        this.commands = commands;
    }

    public static void main(String[] arguments) throws IOException {
        if (Boolean.getBoolean(Worker.PROPERTY)) {
            Worker.serve(new ExperimentInputs());
            return;
        }
        // Picocli would load these classes for conversions that no option needs.
        System.setProperty("picocli.converters.excludes", "java.(sql|time|nio).*");
        System.setProperty("picocli.disable.closures", "true");
        // Only the launcher can tell whether standard error, as opposed to standard output, is a terminal.
        boolean interactive = Boolean.getBoolean("knapcount.terminal");
        Terminal terminal = new Terminal(
                System.in, writer(new StandardOutput()), writer(new FileOutputStream(FileDescriptor.err)), interactive);
        System.exit(new Main(terminal).run(arguments));
    }

    int run(String... arguments) {
        try {
            try {
                dispatch(arguments);
            } finally {
                // After a failure too, since a sample that is cut off at the end of a buffer would look like a
                // different, complete one.
                terminal.out().flush();
            }
            return DONE;
        } catch (StandardOutput.ReaderGone gone) {
            return PIPE_CLOSED;
        } catch (ParameterException usage) {
            return fail(BAD_INPUT, explain(usage));
        } catch (InputException bad) {
            return fail(BAD_INPUT, String.valueOf(bad.getMessage()));
        } catch (ResourceLimitException limit) {
            boolean memory = limit.reason() == ResourceLimitException.Reason.MEMORY;
            return fail(OUT_OF_RESOURCES, limit.getMessage() + (memory ? ". " + heapRemedy() : ""));
        } catch (IOException | RuntimeException | Error failure) {
            return failUnexpectedly(failure);
        }
    }

    private void dispatch(String[] arguments) throws IOException {
        CommandLine parser = parser(neededFor(arguments));
        ParseResult parsed = parser.parseArgs(arguments);
        ParseResult verb = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || verb.isUsageHelpRequested()) {
            HelpPage page = new HelpPage(verb.commandSpec(), terminal.out());
            if (parsed.hasSubcommand()) {
                page.print(command(verb));
            } else {
                page.printOverview();
            }
        } else if (parsed.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            terminal.out().println("knapcount " + Objects.requireNonNullElse(version, "(not packaged)"));
        } else if (!parsed.hasSubcommand()) {
            throw new ParameterException(parser, "Missing command, such as 'count FILE --capacity 50%'");
        } else {
            command(verb).run(terminal);
        }
    }

    private Command command(ParseResult verb) {
        for (Command command : commands) {
            if (command.name().equals(verb.commandSpec().name())) {
                return command;
            }
        }
        throw new IllegalStateException("the parser accepted an unknown command");
    }

    /** Declaring every command's options would take a tenth of a short run. */
    private List<Command> neededFor(String[] arguments) {
        for (Command command : commands) {
            if (arguments.length > 0 && command.name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return arguments.length == 1 && arguments[0].equals("--version") ? List.of() : commands;
    }

    CommandLine parser() {
        return parser(commands);
    }

    private static CommandLine parser(List<Command> commands) {
        CommandSpec root = CommandSpec.create().name("knapcount").addOption(helpOption());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        for (Command command : commands) {
            CommandSpec spec = CommandSpec.create().name(command.name());
            spec.usageMessage().description(command.description());
            command.declare(spec);
            root.addSubcommand(command.name(), spec.addOption(helpOption()));
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setSeparator("=");
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build();
    }

    private static String explain(ParameterException usage) {
        List<String> similar =
                usage instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        return usage.getMessage() + "; " + (similar.isEmpty() ? "" : "try " + similar.get(0) + ", or ") + "see '"
                + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private int failUnexpectedly(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return fail(OUT_OF_RESOURCES, "out of memory in a heap of " + heapMegabytes() + " MB. " + heapRemedy());
            }
        }
        if (failure instanceof PluginException) {
            fail(DEFECT, failure.getMessage() + "; tell the plugin's author, or choose another");
            if (failure.getCause() != null) {
                printTrace(failure.getCause());
            }
        } else {
            fail(DEFECT, "this is a defect in knapcount; please report it with the command and the lines below");
            printTrace(failure);
        }
        terminal.err().flush();
        return DEFECT;
    }

    /** A trace contains messages from plugins and files, so only its indentation may reach the terminal as it is. */
    private void printTrace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        for (String line : trace.toString().lines().toList()) {
            int indent = 0;
            while (line.startsWith("\t", indent)) {
                indent++;
            }
            terminal.err().println(line.substring(0, indent) + Terminal.printable(line.substring(indent)));
        }
    }

    private int fail(int status, String message) {
        terminal.err().println("knapcount: " + Terminal.printable(message));
        terminal.err().flush();
        return status;
    }

    /** The library names the JVM's flag, which a user of the launcher sets through a variable. */
    private static String heapRemedy() {
        return "For a larger heap, set for example JAVA_OPTS=-Xmx" + (heapMegabytes() / 512 + 1) + "g";
    }

    private static long heapMegabytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    private static PrintWriter writer(OutputStream stream) {
        // A locale that names no encoding would turn the letters of names into question marks.
        Charset charset = Charset.defaultCharset();
        return new PrintWriter(stream, false, charset.equals(US_ASCII) ? UTF_8 : charset);
    }
}
