package io.github.knapcount.cli;

import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.TwoSampleTest;
import io.github.knapcount.formats.text.Csv;
import io.github.knapcount.job.ProbabilityText;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answers of {@code pvalue --each}, one row per test. */
final class TestTable {
    private final List<Row> rows = new ArrayList<>();

    void add(String label, TestReport report) {
        rows.add(new Row(label, report, ""));
    }

    void addFailure(String label, String reason) {
        rows.add(new Row(label, null, reason));
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("results", rows.stream().map(TestTable::fields).toList());
        return fields;
    }

    /** Takes the heading of the labels. */
    void printCsv(String heading, boolean twoSamples, boolean intervals, PrintWriter out) {
        Map<String, Function<TestReport, Object>> columns = columns(twoSamples, intervals);
        List<String> header = new ArrayList<>(List.of(Csv.text(heading)));
        header.addAll(columns.keySet());
        header.add("error");
        List<List<String>> lines = new ArrayList<>(List.of(header));
        for (Row row : rows) {
            TestReport report = row.report();
            List<String> cells = new ArrayList<>(List.of(Csv.text(row.label())));
            columns.values()
                    .forEach(cell ->
                            cells.add(report == null ? "" : cell.apply(report).toString()));
            cells.add(report == null ? Csv.text(row.failure()) : "");
            lines.add(cells);
        }
        out.print(Csv.lines(lines));
    }

    /** Says what is easily missed in a long table. */
    void warn(Terminal terminal) {
        terminal.out().flush();
        List<TestReport> reports =
                rows.stream().map(Row::report).filter(Objects::nonNull).toList();
        reports.stream()
                .filter(report -> guarantee(report) == Guarantee.PROBABILISTIC)
                .findFirst()
                .ifPresent(report -> terminal.err()
                        .println("knapcount: some rows are probabilistic; --seed "
                                + report.result().pValue().tail().seed() + " repeats them"));
        if (reports.size() < rows.size()) {
            terminal.err()
                    .println("knapcount: " + (rows.size() - reports.size()) + " of "
                            + Wording.amount(rows.size(), "test") + " failed; each has its reason under 'error'");
        }
        terminal.err().flush();
    }

    private static Map<String, Function<TestReport, Object>> columns(boolean twoSamples, boolean intervals) {
        Map<String, Function<TestReport, Object>> columns = new LinkedHashMap<>();
        if (twoSamples) {
            columns.put("first", report -> Csv.text(report.groups().get(0)));
            columns.put("second", report -> Csv.text(report.groups().get(1)));
            columns.put(
                    "firstSize",
                    report -> ((TwoSampleTest) report.test()).first().size());
            columns.put(
                    "secondSize",
                    report -> ((TwoSampleTest) report.test()).second().size());
        } else {
            columns.put("pairs", report -> report.result().pValue().tail().items());
        }
        columns.put("statistic", report -> Wording.plain(report.result().statistic()));
        columns.put("shift", report -> Wording.plain(report.result().shift()));
        if (intervals) {
            columns.put(
                    "shiftLower",
                    report -> interval(report).lower().map(Wording::plain).orElse("-Inf"));
            columns.put(
                    "shiftUpper",
                    report -> interval(report).upper().map(Wording::plain).orElse("Inf"));
        }
        columns.put("p", report -> report.result().pValue());
        columns.put("pLower", report -> bound(report.result().pValue(), ProbabilityText::lowerBound));
        columns.put("pUpper", report -> bound(report.result().pValue(), ProbabilityText::upperBound));
        columns.put("guarantee", TestTable::guarantee);
        columns.put("alternative", TestTable::alternative);
        columns.put("ties", report -> Option.spelling(report.ties().rule()));
        return columns;
    }

    private static ConfidenceInterval interval(TestReport report) {
        return report.result().confidenceInterval().orElseThrow();
    }

    private static String bound(PValue p, Function<ProbabilityText, String> end) {
        return end.apply(new ProbabilityText(p.lower(), p.estimate(), p.upper()));
    }

    /** A row is marked as probabilistic if any part of it is. */
    private static Guarantee guarantee(TestReport report) {
        return report.result()
                .confidenceInterval()
                .map(ConfidenceInterval::guarantee)
                .filter(Guarantee.PROBABILISTIC::equals)
                .orElse(report.result().pValue().guarantee());
    }

    private static String alternative(TestReport report) {
        PermutationTest test = report.test();
        return Option.spelling(test.alternative())
                + (test.alternative() == Alternative.TWO_SIDED
                        ? " (" + Option.spelling(test.twoSidedRule()) + ")"
                        : "");
    }

    private static Map<String, Object> fields(Row row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("label", row.label());
        TestReport report = row.report();
        fields.putAll(report == null ? Map.of("error", row.failure()) : report.fields());
        return fields;
    }

    private record Row(String label, @Nullable TestReport report, String failure) {}
}
