package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.ItemVariables;
import io.github.knapcount.sized.SizedSubsets;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.sums.SumSamples;
import io.github.knapcount.ties.SmallerWeights;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount sample}. */
final class SampleCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.SUMS);
    private final EngineOptions engine = new EngineOptions();
    private final LimitOptions limitOptions = new LimitOptions();
    private final SizeOption sizeOption = new SizeOption();
    private final VariableOptions variables = new VariableOptions();
    private final ToleranceOption tolerance = ToleranceOption.literal();
    private final Option samples = Option.valued("--samples", "K", "How many subsets to draw. Default: 1.");
    private final Option names = Option.flag("--names", "Print the items' names, as CSV, instead of their numbers.");
    private final Option json = Option.json();

    @Override
    public String name() {
        return "sample";
    }

    @Override
    public String description() {
        return "Draw uniformly random subsets whose weights sum to at most the capacity, and print one per line.";
    }

    @Override
    public String example() {
        return """
                # Draw four random sets of coins that weigh at most 15 grams.
                knapcount sample examples/euro-coins.csv --capacity 15 --samples 4 --names
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        limitOptions.declare(spec);
        Option.declare(spec, samples, sizeOption.option, tolerance.option);
        Option.declare(spec, Topic.OUTPUT, names, json);
        variables.declare(spec);
        engine.declareForSampling(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) {
        Knapcount.Builder settings = engine.builder();
        limitOptions.check();
        sizeOption.check();
        BigDecimal slack = tolerance.amount();
        long wanted = samples.isGiven() ? samples.integer(1, Long.MAX_VALUE) : 1;
        VariableFile file = variables.read(input, terminal);
        FileContents contents = file.contents();
        OptionalInt size = sizeOption.of(file);
        SumLimits limits = limitOptions.limits(file);
        requireOneEnd(contents, limits);
        tolerance.requireWeights(contents);
        if (names.isOn() && contents.names().isEmpty() && !contents.traits().hasGroups()) {
            throw new InputException(contents.file() + " has no names; omit --names, or give --name-column");
        }
        PrintWriter out = terminal.out();
        SamplePrinter printer = new SamplePrinter(file, names.isOn(), json.isOn(), out);
        Function<Knapcount, Long> job = job(file, limits, size, slack, wanted, printer);
        limitOptions.reading(contents, limits).warn(terminal);
        long seed = engine.run(settings, terminal, job);
        if (json.isOn()) {
            out.println("\n  ]," + TiesNote.stated(slack).jsonLine() + "\n  \"seed\" : " + seed + "\n}");
        } else if (!engine.hasSeed() && (terminal.interactive() || engine.isVerbose())) {
            out.flush();
            terminal.err().println("--seed " + seed + " repeats these samples");
            terminal.err().flush();
        }
    }

    private static void requireOneEnd(FileContents contents, SumLimits limits) {
        if (contents.isEquality()) {
            throw new InputException(
                    contents.file() + " contains an equality, which only 'count' accepts; use >= or <= in its place");
        }
        if (limits.hasTwoEnds()) {
            throw new InputException("the sum of " + contents.file()
                    + " has both a lower limit and a capacity, and only 'count' accepts such a range; sample with "
                    + "one of them, and keep the samples that meet the other");
        }
    }

    private static Function<Knapcount, Long> job(
            VariableFile file,
            SumLimits limits,
            OptionalInt size,
            BigDecimal slack,
            long wanted,
            SamplePrinter printer) {
        String nothing = " of " + file.contents().file() + " fits, so there is nothing to sample";
        ItemVariables variables = file.variables();
        SumRange range = limits.range(slack);
        if (size.isPresent()) {
            Instance items = file.contents().instance();
            if (!SizedSubsets.hasSolution(items, size.getAsInt(), range)) {
                throw new InputException("no subset of " + Wording.amount(size.getAsInt(), "item") + nothing);
            }
            return knapcount -> knapcount.sampleOfSize(items, size.getAsInt(), range, wanted, printer::printSubset);
        }
        if (variables.arePlainItems() && limits.least().isEmpty()) {
            Instance instance =
                    SmallerWeights.atMost(limits.knapsack(file.contents().instance()), slack);
            if (!Reduction.of(instance).isFeasible()) {
                throw new InputException("no subset" + nothing);
            }
            return knapcount -> knapcount.sample(instance, wanted, printer::printSubset);
        }
        IndependentSum sum = variables.sum();
        if (!SumSamples.hasChoice(sum, range)) {
            throw new InputException("no choice" + nothing);
        }
        return knapcount ->
                knapcount.sample(sum, range, wanted, chosen -> printer.printTimes(variables.timesTaken(sum, chosen)));
    }
}
