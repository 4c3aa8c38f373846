package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.job.ProbabilityText;
import io.github.knapcount.ties.TiedValues;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount pvalue}. */
final class PValueCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.PAIRS);
    private final EngineOptions engine = new EngineOptions();
    private final Option columns =
            Option.valued("--columns", "A,B", "Two columns, whose differences A minus B are tested.");
    private final Option alternative = Option.valued("--alternative", "SIDE", "two-sided (default), greater or less.");
    private final Option ranks = Option.flag("--ranks", "The signed-rank test: mid-ranks, and zeros dropped.");
    private final ToleranceOption tolerance = ToleranceOption.detecting();
    private final Option json = Option.json();

    @Override
    public String name() {
        return "pvalue";
    }

    @Override
    public String description() {
        return "Test paired data by flipping the signs of their differences.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, columns, alternative, ranks, tolerance.option, json);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Tolerance ties = tolerance.orRounding();
        PairedTest.Alternative side = alternative.choice(PairedTest.Alternative.values());
        List<FileContents> data = read(terminal);
        List<BigDecimal> first = values(data.get(0));
        PairedTest sums = (data.size() == 1 ? PairedTest.of(first) : PairedTest.of(first, values(data.get(1))))
                .withAlternative(side)
                .withTolerance(ties);
        PairedTest test = ranks.isOn() ? sums.withRanks() : sums;
        PValue p = engine.run(settings, terminal, knapcount -> knapcount.pValue(test));
        ReadingReport reading = new ReadingReport(data);
        TiesNote note = TiesNote.of(TiedValues.differencesOf(test));
        if (json.isOn()) {
            Json.print(reading.addTo(note.addTo(fields(test, p))), terminal.out());
        } else {
            printText(test, p, terminal.out());
            note.print("", terminal);
        }
        reading.tell(json.isOn() ? Style.JSON : Style.TEXT, terminal);
    }

    private List<FileContents> read(Terminal terminal) {
        return columns.isGiven() ? input.readPair(terminal, columns) : List.of(input.read(terminal));
    }

    private static List<BigDecimal> values(FileContents contents) {
        if (contents.statesCapacity()) {
            throw new InputException(
                    contents.file() + " was read as the format " + contents.format()
                            + ", not as paired data; give a table of pairs or a list of differences, or --format table if it is one");
        }
        Instance column = contents.instance();
        return IntStream.range(0, column.size()).mapToObj(column::weight).toList();
    }

    private static Map<String, Object> fields(PairedTest test, PValue p) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("guarantee", p.guarantee().toString());
        fields.put("p", p.toString());
        fields.put("log10", p.estimate().log10());
        fields.put("log10Lower", p.log10Lower());
        fields.put("log10Upper", p.log10Upper());
        fields.put("alternative", Option.spelling(test.alternative()));
        fields.put("ranks", test.usesRanks());
        fields.put("pairs", p.tail().items());
        fields.put("zerosDropped", test.differences().size() - p.tail().items());
        fields.put("algorithm", p.tail().algorithm());
        fields.put("epsilon", p.tail().accuracy().epsilon());
        fields.put("delta", p.tail().accuracy().delta());
        fields.put("seed", p.tail().seed());
        return fields;
    }

    private static void printText(PairedTest test, PValue p, PrintWriter out) {
        boolean exact = p.guarantee() == Guarantee.EXACT;
        int zeros = test.differences().size() - p.tail().items();
        ProbabilityText text = new ProbabilityText(p.lower(), p.estimate(), p.upper());
        boolean fits = exact || text.isShortWithin(p.tail().accuracy().epsilon());
        out.println("p-value    " + (exact ? "" : "about ") + (fits ? p.toString() : text.estimate()));
        if (!exact) {
            out.println("Interval   " + text.interval());
        }
        out.println("Guarantee  "
                + Wording.guarantee(p.guarantee(), "p-value", p.tail().accuracy()) + (fits ? "" : " before rounding"));
        out.println("Test       " + (test.usesRanks() ? "signed ranks" : "sign flips") + ", "
                + Option.spelling(test.alternative()) + ", "
                + Wording.amount(p.tail().items(), "pair")
                + (zeros == 0 ? "" : " (" + Wording.amount(zeros, "zero") + " dropped)"));
        out.println("Algorithm  " + Wording.algorithm(p.tail()));
    }
}
