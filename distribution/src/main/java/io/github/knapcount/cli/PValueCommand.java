package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount pvalue}. */
final class PValueCommand implements Command {
    private final TestDataOptions data = new TestDataOptions();
    private final TestOptions choices = new TestOptions();
    private final EngineOptions engine = new EngineOptions();
    private final Option json = Option.json();
    private final PlotOption plot = new PlotOption("the tail probability against the statistic");

    @Override
    public String name() {
        return "pvalue";
    }

    @Override
    public String description() {
        return "Run an exact permutation test on paired data or on two independent samples.";
    }

    @Override
    public String example() {
        return """
                # Did the same patients sleep longer with one drug than with the other?
                knapcount pvalue examples/sleep.csv --columns second,first
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        data.declare(spec);
        choices.declare(spec);
        Option.declare(spec, Topic.OUTPUT, json, plot.option);
        engine.declare(spec);
        data.declareReading(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Function<TestData, PermutationTest> toTest = choices.parse(data.hasTwoSamples());
        if (plot.isWanted() && data.hasManyTests()) {
            throw plot.option.error(
                    "draws one test, but --each runs many; put the rows of one test in a file of their own");
        }
        plot.check(data.path());
        List<FileContents> columns = data.read(terminal);
        List<TestData> tests = data.tests(columns);
        ReadingReport reading = new ReadingReport(columns);
        data.doubt(columns).ifPresent(reading::addNotice);
        if (data.hasManyTests()) {
            TestTable table = engine.run(settings, terminal, knapcount -> answer(tests, toTest, knapcount));
            print(table, columns.get(0).labels().headings().get(0), reading, terminal);
            return;
        }
        TestData numbers = tests.get(0);
        if (numbers.problem().isPresent()) {
            throw new InputException(
                    columns.get(0).file() + ": " + numbers.problem().get());
        }
        PermutationTest test = toTest.apply(numbers);
        TestResult result = engine.run(settings, terminal, knapcount -> knapcount.test(test));
        TestReport report = new TestReport(test, numbers.groups(), result);
        print(report, reading, terminal);
        if (plot.isWanted()) {
            plot.write(() -> new PValuePlot(report).page(columns.get(0).file(), engine), terminal);
        }
    }

    private static TestTable answer(
            List<TestData> all, Function<TestData, PermutationTest> toTest, Knapcount knapcount) {
        List<PermutationTest> tests = all.stream()
                .filter(numbers -> numbers.problem().isEmpty())
                .map(toTest)
                .toList();
        List<Future<TestResult>> results = knapcount.testEach(tests);
        TestTable table = new TestTable();
        int next = 0;
        for (TestData numbers : all) {
            if (numbers.problem().isPresent()) {
                table.addFailure(numbers.label(), numbers.problem().get());
                continue;
            }
            try {
                table.add(
                        numbers.label(),
                        new TestReport(
                                tests.get(next),
                                numbers.groups(),
                                results.get(next).get()));
            } catch (ExecutionException failed) {
                table.addFailure(numbers.label(), reason(Objects.requireNonNull(failed.getCause())));
            } catch (InterruptedException impossible) {
                throw new IllegalStateException("a finished test made its caller wait", impossible);
            }
            next++;
        }
        return table;
    }

    private static String reason(Throwable failure) {
        return failure instanceof ResourceLimitException || failure instanceof PluginException
                ? String.valueOf(failure.getMessage())
                : "this is a defect in knapcount; please report it with the command: " + failure;
    }

    private void print(TestReport report, ReadingReport reading, Terminal terminal) throws IOException {
        if (json.isOn()) {
            Json.print(reading.addTo(report.fields()), terminal.out());
        } else {
            report.print(terminal);
        }
        reading.tell(json.isOn() ? Style.JSON : Style.TEXT, terminal);
    }

    private void print(TestTable table, String heading, ReadingReport reading, Terminal terminal) throws IOException {
        if (json.isOn()) {
            Json.print(reading.addTo(table.fields()), terminal.out());
        } else {
            table.printCsv(heading, data.hasTwoSamples(), choices.wantsInterval(), terminal.out());
        }
        reading.tell(json.isOn() ? Style.JSON : Style.CSV, terminal);
        table.warn(terminal);
    }
}
