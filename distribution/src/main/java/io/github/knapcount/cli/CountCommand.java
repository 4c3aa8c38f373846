package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.ties.SmallerWeights;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.OptionalInt;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount count}. */
final class CountCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.SUMS);
    private final EngineOptions engine = new EngineOptions();
    private final LimitOptions limitOptions = new LimitOptions();
    private final SizeOption sizeOption = new SizeOption();
    private final VariableOptions variables = new VariableOptions();
    private final ToleranceOption tolerance = ToleranceOption.literal();
    private final Option equal =
            Option.flag("--equal", "Count the subsets whose sum equals the capacity. This count is always exact.");
    private final OutputOption output = new OutputOption(Style.MC, "mc is that of the model counting competition.");
    private final PlotOption plot = new PlotOption("the count against the capacity");

    @Override
    public String name() {
        return "count";
    }

    @Override
    public String description() {
        return "Count the subsets whose weights sum to at most the capacity.";
    }

    @Override
    public String example() {
        return """
                # How many subsets of these parcels weigh at most 50?
                knapcount count examples/parcels.txt --capacity 50
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        limitOptions.declare(spec);
        Option.declare(spec, sizeOption.option, equal, tolerance.option);
        variables.declare(spec);
        output.declare(spec);
        Option.declare(spec, Topic.OUTPUT, plot.option);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        limitOptions.check();
        sizeOption.check();
        equal.excludes(limitOptions.atLeast, "give the sum as --capacity");
        BigDecimal slack = tolerance.amount();
        Style style = output.style();
        plot.check(input.path());
        VariableFile file = variables.read(input, terminal);
        FileContents contents = file.contents();
        OptionalInt size = sizeOption.of(file);
        if (equal.isOn() && contents.isConstraint() && !contents.isEquality()) {
            throw new InputException("--equal contradicts the inequality in " + contents.file()
                    + "; omit it, or write = in the constraint");
        }
        SumLimits stated = limitOptions.limits(file);
        SumLimits limits = equal.isOn() ? SumLimits.exactly(stated.most().orElseThrow()) : stated;
        tolerance.requireWeights(contents);
        ReadingReport reading = limitOptions.reading(contents, limits);
        CountResult result;
        try {
            result = count(file, limits, size, slack, settings, terminal);
        } catch (ResourceLimitException limit) {
            BoundsReport bounds = new BoundsReport(contents.instance().size(), limit);
            if (style == Style.MC) {
                bounds.printCompetition(terminal.out());
            } else if (limit.bounds().isPresent()) {
                bounds.print(style == Style.JSON, terminal.out());
            }
            reading.warn(terminal);
            throw limit;
        }
        CountReport report = new CountReport(result, file, limits, size);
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
        if (plot.isWanted()) {
            plot.write(() -> new CountPlot(report, slack).page(engine), terminal);
        }
    }

    private CountResult count(
            VariableFile file,
            SumLimits limits,
            OptionalInt size,
            BigDecimal slack,
            Knapcount.Builder settings,
            Terminal terminal) {
        boolean plain = file.variables().arePlainItems();
        if (plain && size.isEmpty() && (limits.isEquality() || !limits.hasTwoEnds())) {
            Instance instance = limits.knapsack(file.contents().instance());
            return engine.run(
                    settings,
                    terminal,
                    knapcount -> limits.isEquality()
                            ? knapcount.countEqual(instance, slack)
                            : knapcount.count(SmallerWeights.atMost(instance, slack)));
        }
        // A tolerance turns an equality into a range, which the library would be free to estimate.
        boolean exactRange = limits.isEquality() && slack.signum() > 0;
        SumRange range = limits.range(slack);
        CountResult result = engine.run(
                exactRange ? settings.algorithm("exact") : settings,
                terminal,
                knapcount -> size.isPresent()
                        ? knapcount.countOfSize(file.contents().instance(), size.getAsInt(), range)
                        : knapcount.count(file.variables().sum(), range));
        if (exactRange && result.count().exact().isEmpty()) {
            throw new ResourceLimitException("an equality is counted exactly or not at all, and this one is too large");
        }
        return result;
    }
}
