package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.ties.SmallerWeights;
import java.io.IOException;
import java.math.BigDecimal;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount count}. */
final class CountCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.ITEMS);
    private final EngineOptions engine = new EngineOptions();
    private final CapacityOption capacity = new CapacityOption();
    private final ToleranceOption tolerance = ToleranceOption.literal();
    private final Option equal =
            Option.flag("--equal", "Count the subsets that weigh exactly the capacity. Never an estimate.");
    private final OutputOption output = new OutputOption(Style.MC, "mc is the model counting competition's form.");

    @Override
    public String name() {
        return "count";
    }

    @Override
    public String description() {
        return "Count the subsets whose weights sum to at most the capacity.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, capacity.option, equal, tolerance.option);
        output.declare(spec);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        capacity.check();
        BigDecimal slack = tolerance.amount();
        Style style = output.style();
        FileContents contents = input.read(terminal);
        if (equal.isOn() && contents.isConstraint() && !contents.isEquality()) {
            throw new InputException("--equal contradicts the inequality in " + contents.file()
                    + "; omit it, or write = in the constraint");
        }
        boolean equality = equal.isOn() || contents.isEquality();
        Instance instance = capacity.applyToAnyRelation(contents);
        tolerance.requireWeights(contents);
        ReadingReport reading = new ReadingReport(contents, capacity.option, instance.capacity());
        CountResult result;
        try {
            result = engine.run(
                    settings,
                    terminal,
                    knapcount -> equality
                            ? knapcount.countEqual(instance, slack)
                            : knapcount.count(SmallerWeights.atMost(instance, slack)));
        } catch (ResourceLimitException limit) {
            BoundsReport bounds = new BoundsReport(instance.size(), limit);
            if (style == Style.MC) {
                bounds.printCompetition(terminal.out());
            } else if (limit.bounds().isPresent()) {
                bounds.print(style == Style.JSON, terminal.out());
            }
            reading.warn(terminal);
            throw limit;
        }
        CountReport report = new CountReport(
                result, instance, contents.format(), contents.isConstraint(), equality, contents.names());
        TiesNote note = TiesNote.stated(slack);
        switch (style) {
            case JSON -> Json.print(reading.addTo(note.addTo(report.fields())), terminal.out());
            case MC -> {
                report.printCompetition(terminal.out());
                note.print(CountReport.COMMENT, terminal);
            }
            default -> {
                report.printText(terminal.out());
                note.print("", terminal);
            }
        }
        reading.tell(style, terminal);
    }
}
