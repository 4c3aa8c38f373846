package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Probability;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.job.TailProbability;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount tail}. */
final class TailCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.SUMS);
    private final EngineOptions engine = new EngineOptions();
    private final VariableOptions variables = new VariableOptions();
    private final Map<TailSide, Option> thresholds = new EnumMap<>(TailSide.class);
    private final Option quantile = Option.valued(
            "--quantile",
            "Q,...",
            "The quantile at each level Q, such as 0.99 or 99%: the smallest x with Pr[sum <= x] >= Q.");
    private final ToleranceOption tolerance = ToleranceOption.literal();
    private final OutputOption output = new OutputOption(
            Style.CSV,
            "csv has a row for each threshold or level; with neither, for each point of the curve that --plot draws.");
    private final PlotOption plot = new PlotOption("the probability against the threshold");

    @Override
    public String name() {
        return "tail";
    }

    @Override
    public String description() {
        return "Compute tail probabilities or quantiles of a sum of independent variables.";
    }

    @Override
    public String example() {
        return """
                # How likely is it that these loans lose at least 1 million, or 2 million?
                knapcount tail examples/loans.csv --probability-column probability \\
                    --at-least 1e6,2e6
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        for (TailSide side : TailSide.values()) {
            String help = String.join(" ", "The probability that the sum is", side.words(), "each X.");
            Option option = Option.valued("--".concat(Option.spelling(side)), "X,...", help);
            thresholds.put(side, option);
            Option.declare(spec, option);
        }
        Option.declare(spec, quantile, tolerance.option);
        variables.declareWithProbabilities(spec);
        output.declare(spec);
        Option.declare(spec, Topic.OUTPUT, plot.option);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Style style = output.style();
        Optional<Option> question = question(style);
        quantile.excludes(tolerance.option, "a tolerance applies only to a threshold, and a quantile has none");
        List<WeightThreshold> asked = question.map(TailCommand::parse).orElse(List.of());
        List<BigDecimal> points = quantile.isGiven() ? levels(asked) : new ArrayList<>();
        BigDecimal slack = tolerance.amount();
        plot.check(input.path());

        VariableFile file = read(terminal);
        if (question.isEmpty() && style == Style.CSV) {
            points.addAll(new TailPlot(file, slack, List.of()).thresholds());
        } else if (!quantile.isGiven()) {
            asked.forEach(threshold -> points.add(resolve(threshold, question.orElseThrow(), file)));
        }

        TailReport report = new TailReport(file, variables.describeChances(file), engine.accuracy(), slack);
        BiFunction<Knapcount, BigDecimal, TailRow> answer = answer(file, slack);
        try {
            for (BigDecimal point : points) {
                TailRow row = engine.run(settings, terminal, knapcount -> answer.apply(knapcount, point));
                report.add(row);
                // One seed then repeats all rows.
                settings.seed(row.seed());
            }
        } catch (ResourceLimitException limit) {
            report.printUnfinished(String.valueOf(limit.getMessage()), style, terminal);
            throw limit;
        }
        if (points.isEmpty()) {
            report.warnOfReading(terminal);
        } else {
            report.print(style, terminal);
        }
        if (plot.isWanted()) {
            List<TailRow> marked = question.isPresent() ? report.rows() : List.of();
            plot.write(() -> new TailPlot(file, slack, marked).page(report, engine), terminal);
        }
    }

    private BiFunction<Knapcount, BigDecimal, TailRow> answer(VariableFile file, BigDecimal slack) {
        if (quantile.isGiven()) {
            IndependentSum sum = file.variables().sum();
            return (knapcount, level) -> new QuantileRow(level, knapcount.quantile(sum, level));
        }
        TailSide side = side();
        BiFunction<Knapcount, SumRange, Probability> probability = probability(file);
        return (knapcount, threshold) ->
                new ProbabilityRow(side, threshold, probability.apply(knapcount, side.range(threshold, slack)));
    }

    private TailSide side() {
        for (TailSide side : thresholds.keySet()) {
            if (thresholds.get(side).isGiven()) {
                return side;
            }
        }
        return TailSide.AT_LEAST;
    }

    /** Plain items are counted as they are, since to convert a million takes as long as to count them. */
    private static BiFunction<Knapcount, SumRange, Probability> probability(VariableFile file) {
        if (!file.variables().arePlainItems()) {
            IndependentSum sum = file.variables().sum();
            return (knapcount, range) -> knapcount.probability(sum, range);
        }
        Instance items = file.contents().instance();
        Count subsets = Count.exactly(BigInteger.ONE.shiftLeft(items.size()));
        return (knapcount, range) -> new TailProbability(
                knapcount.count(SumLimits.of(range, items.scale()).knapsack(items)), subsets);
    }

    private VariableFile read(Terminal terminal) {
        VariableFile file = variables.read(input, terminal);
        if (file.contents().isConstraint()) {
            throw new InputException(file.contents().file()
                    + " is a constraint, which has its own threshold; use 'count', or give a list or a table");
        }
        if (file.variables().hasUnlimitedItem()) {
            throw new InputException(file.contents().file()
                    + " has an unlimited item, and infinitely many outcomes cannot be equally likely; give it a bound");
        }
        return file;
    }

    /** Returns nothing if the user asks for the whole curve, as CSV or as a plot. */
    private Optional<Option> question(Style style) {
        List<Option> given = new ArrayList<>(thresholds.values());
        given.add(quantile);
        given.removeIf(option -> !option.isGiven());
        if (given.isEmpty()) {
            if (style == Style.CSV || (style == Style.TEXT && plot.isWanted())) {
                return Optional.empty();
            }
            throw new InputException(
                    "tail needs a question; give --at-most, --below, --at-least, --above or --quantile, or --output csv for the whole curve");
        }
        if (given.size() > 1) {
            given.get(0).excludes(given.get(1), "ask one kind of question in a run");
        }
        return Optional.of(given.get(0));
    }

    private static List<WeightThreshold> parse(Option question) {
        List<WeightThreshold> asked = new ArrayList<>();
        for (String part : question.text().split(",", -1)) {
            if (!asked.isEmpty() && part.matches("0\\d.*")) {
                throw question.error("has a comma inside a number; commas separate the numbers, so write each with a"
                        + " decimal point and without grouping");
            }
            asked.add(WeightThreshold.parse(part.strip(), number -> question.decimal(number, "0.99, -2.5e9 or 50%")));
        }
        return asked;
    }

    private List<BigDecimal> levels(List<WeightThreshold> asked) {
        List<BigDecimal> levels = new ArrayList<>();
        for (WeightThreshold given : asked) {
            BigDecimal level = given.amount().movePointLeft(given.percent() ? 2 : 0);
            if (level.signum() <= 0 || level.compareTo(BigDecimal.ONE) > 0) {
                throw quantile.error("is out of range; give levels above 0 and at most 1, such as 0.99 or 99%");
            }
            levels.add(level);
        }
        return levels;
    }

    private static BigDecimal resolve(WeightThreshold threshold, Option question, VariableFile file) {
        if (threshold.percent() && file.contents().notes().unit().equals("%")) {
            throw question.error("may be a share of the total or percentage points, as the weights are percentages;"
                    + " give the points without a % sign");
        }
        return file.resolve(threshold, question);
    }
}
