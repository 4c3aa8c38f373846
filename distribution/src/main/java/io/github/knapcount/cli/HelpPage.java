package io.github.knapcount.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints {@code --help}. Only a run that asks for help loads this class. */
final class HelpPage {
    private static final String INTRODUCTION = """
            knapcount counts the subsets of a list of weights whose sum is at most a
            capacity (#Knapsack). The same methods give tail probabilities of sums of
            independent variables, p-values of permutation tests and voting power.
            Every result states its guarantee: it is exact, or it has an interval that
            contains the true value, either always or with a stated probability.
            """;
    private static final String EXAMPLE = """
            # How many subsets of these parcels weigh at most 50?
            knapcount count examples/parcels.txt --capacity 50
            """;

    private final Help help;
    private final PrintWriter out;

    HelpPage(CommandSpec spec, PrintWriter out) {
        this.help = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF));
        this.out = out;
    }

    void printOverview() {
        out.println("Usage: knapcount COMMAND [OPTIONS]");
        out.println();
        INTRODUCTION.lines().forEach(out::println);
        printSection("Commands ('knapcount COMMAND --help' describes one)", help.commandList());
        printSection("Options", help.optionList());
        printExample(EXAMPLE);
    }

    void print(Command command) {
        CommandSpec spec = help.commandSpec();
        spec.usageMessage().sortOptions(false);
        out.print("Usage: " + help.abbreviatedSynopsis());
        out.println();
        out.print(help.description());
        printSection("Arguments", help.parameterList());
        for (Topic topic : Topic.values()) {
            List<OptionSpec> options = spec.options().stream()
                    .filter(option -> Option.topicOf(option) == topic)
                    .toList();
            printSection(topic.heading, help.optionListExcludingGroups(options));
        }
        printExample(command.example());
    }

    private void printExample(String example) {
        printSection("Example (run it in knapcount's folder)", example.indent(2));
    }

    private void printSection(String heading, String body) {
        if (!body.isEmpty()) {
            out.println();
            out.println(heading + ":");
            body.lines().forEach(out::println);
        }
    }
}
