package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.text.Csv;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The answers of {@code knapcount tail}, for people and for programs. */
final class TailReport {
    private final List<TailRow> rows = new ArrayList<>();
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final String sum;
    private final Accuracy accuracy;
    private final TiesNote ties;
    private final ReadingReport reading;

    /** Takes the words that say how likely the outcomes are. */
    TailReport(VariableFile file, String chances, Accuracy accuracy, BigDecimal slack) {
        this.accuracy = accuracy;
        sum = file.description() + "; " + chances + " (" + file.contents().format() + " format)";
        ties = TiesNote.stated(slack);
        reading = new ReadingReport(List.of(file.contents()));
        fields.put("items", file.contents().instance().size());
        fields.put("variables", file.variables().size());
        fields.put("format", file.contents().format());
        fields.put("epsilon", accuracy.epsilon());
        fields.put("delta", accuracy.delta());
    }

    void add(TailRow row) {
        rows.add(row);
        fields.put("seed", row.seed());
    }

    String sum() {
        return sum;
    }

    List<TailRow> rows() {
        return rows;
    }

    void warnOfReading(Terminal terminal) {
        reading.warn(terminal);
    }

    /** Prints the answers that were reached before a failure, if there are any. */
    void printUnfinished(String error, Style style, Terminal terminal) throws IOException {
        if (rows.isEmpty()) {
            reading.warn(terminal);
        } else {
            fields.put("error", error);
            print(style, terminal);
        }
    }

    void print(Style style, Terminal terminal) throws IOException {
        switch (style) {
            case JSON -> {
                Map<String, Object> all = new LinkedHashMap<>();
                all.put("results", rows.stream().map(TailRow::fields).toList());
                all.putAll(fields);
                Json.print(reading.addTo(ties.addTo(all)), terminal.out());
            }
            case CSV -> printCsv(terminal.out());
            default -> {
                printTable(terminal.out());
                printBasis(terminal.out());
                ties.print("", terminal);
            }
        }
        reading.tell(style, terminal);
    }

    private void printCsv(PrintWriter out) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.copyOf(rows.get(0).fields().keySet()));
        for (TailRow row : rows) {
            lines.add(row.fields().values().stream()
                    .map(value -> value instanceof Double number && number.isInfinite() ? "" : value.toString())
                    .toList());
        }
        out.print(Csv.lines(lines));
    }

    private void printTable(PrintWriter out) {
        List<String> headings = new ArrayList<>(rows.get(0).headings());
        List<List<String>> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(row.cells()));
        int last = headings.size() - 1;
        if (lines.stream().allMatch(cells -> cells.get(last).isEmpty())) {
            headings.set(last, "");
        }
        lines.add(0, headings);
        int[] widths = new int[headings.size()];
        for (List<String> cells : lines) {
            for (int column = 0; column <= last; column++) {
                widths[column] = Math.max(widths[column], cells.get(column).length());
            }
        }
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column <= last; column++) {
                String cell = cells.get(column);
                line.append(cell).append(" ".repeat(widths[column] - cell.length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
        out.println();
    }

    /** States the weakest guarantee of any row, which holds for each. */
    private void printBasis(PrintWriter out) {
        TailRow weakest = rows.get(0);
        boolean coarse = false;
        Set<String> algorithms = new LinkedHashSet<>();
        for (TailRow row : rows) {
            if (row.guarantee() == Guarantee.PROBABILISTIC || weakest.guarantee() == Guarantee.EXACT) {
                weakest = row;
            }
            coarse |= row.isCoarse();
            row.algorithm().ifPresent(algorithms::add);
        }
        boolean eachAlone = rows.size() > 1 && weakest.guarantee() == Guarantee.PROBABILISTIC;
        out.println("Guarantee  " + weakest.promise(accuracy) + (coarse ? " before rounding" : "")
                + (eachAlone ? ", for each row by itself" : ""));
        out.println("Sum        " + Terminal.printable(sum));
        if (!algorithms.isEmpty()) {
            out.println("Algorithm  " + String.join(", ", algorithms));
        }
        if (weakest.guarantee() == Guarantee.PROBABILISTIC) {
            out.println("Seed       " + weakest.seed());
        }
    }
}
