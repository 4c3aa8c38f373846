package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpPageTest {
    /** The examples share it, so that the experiment of {@code ablate} and {@code report} runs only once. */
    @TempDir
    static Path folder;

    private static Map<String, CommandLine> commands() {
        return new Main(new CapturedTerminal("", false).terminal).parser().getSubcommands();
    }

    /** The empty string stands for {@code knapcount --help}. */
    static Stream<String> pages() {
        return Stream.concat(Stream.of(""), commands().keySet().stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void endsWithAnExampleThatRuns(String command) {
        List<String> sections = sections(command);
        String example = sections.get(sections.size() - 1);
        assertThat(example).startsWith("Example").contains("\n  knapcount " + command);
        for (String line : example.replace("\\\n", "").lines().skip(1).toList()) {
            if (!line.startsWith("  #")) {
                assertThat(line).startsWith("  knapcount ");
                CapturedTerminal shell = new CapturedTerminal("", false);
                assertThat(new Main(shell.terminal).run(arguments(line)))
                        .as("%s: %s", line, shell.err)
                        .isZero();
                assertThat(shell.err.toString()).as(line).isEmpty();
                assertThat(shell.out.toString()).as(line).isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void fitsEightyColumns(String command) {
        assertThat(help(command).lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void listsEveryCommandAndEveryOptionOnce() {
        String overview = help("");
        commands().forEach((name, command) -> {
            assertThat(overview).containsPattern("\n  " + name + " +[A-Z]");
            List<String> listed = help(name)
                    .split("\nExample", -1)[0]
                    .lines()
                    .filter(line -> line.matches("(  -h, | {6})--.*"))
                    .map(line -> line.substring(6).split("[= ]", -1)[0])
                    .toList();
            assertThat(listed)
                    .containsExactlyInAnyOrderElementsOf(command.getCommandSpec().options().stream()
                            .map(OptionSpec::longestName)
                            .toList());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "count, What to compute, --capacity",
        "tail, What to compute, --at-most",
        "power, What to compute, --quota",
        "pvalue, Which data to use, --columns",
        "count, Which data to use, --column",
        "count, Output, --output",
        "sample, Output, --names",
        "count, Accuracy, --epsilon",
        "count, Algorithms and plugins, --algorithm",
        "ablate, Output, --out"
    })
    void startsEachGroupWithItsUsualOption(String command, String heading, String option) {
        assertThat(help(command)).containsPattern("\n" + heading + ":\n +" + option + "[= ]");
    }

    @Test
    void putsTheQuestionFirstAndRareOptionsLast() {
        assertThat(help("count"))
                .containsSubsequence("FILE", "--capacity=", "--json", "--epsilon=", "--separator=", "--leaf=");
    }

    /** Tests run in the module's folder, and must leave no files in it. */
    private static String[] arguments(String line) {
        List<String> arguments = new ArrayList<>();
        for (String word : line.strip().split(" +", -1)) {
            if (word.startsWith("examples/")) {
                arguments.add("../" + word);
            } else {
                arguments.add(
                        word.matches("results|merged") ? folder.resolve(word).toString() : word);
            }
        }
        return arguments.stream().skip(1).toArray(String[]::new);
    }

    private static List<String> sections(String command) {
        return List.of(help(command).split("\n\n", -1));
    }

    private static String help(String command) {
        CapturedTerminal shell = new CapturedTerminal("", false);
        assertThat(shell.run((command + " --help").strip())).isZero();
        return shell.out.toString().replace(System.lineSeparator(), "\n");
    }
}
