package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.ShapleyValues;
import io.github.knapcount.api.Tolerance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.ties.Quota;
import io.github.knapcount.ties.TiedValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount power}. */
final class PowerCommand implements Command {
    private enum Index {
        BANZHAF,
        SHAPLEY
    }

    private final InputOptions input = new InputOptions(Purpose.VOTES);
    private final EngineOptions engine = new EngineOptions();
    private final QuotaOption quota = new QuotaOption();
    private final Option index =
            Option.valued("--index", "banzhaf|shapley", "Which power index to compute. Default: banzhaf.");
    private final ToleranceOption tolerance = ToleranceOption.detecting();
    private final OutputOption output = new OutputOption(Style.CSV, "csv has one row per voter.");
    private final PlotOption plot = new PlotOption("each voter's power against weight");

    @Override
    public String name() {
        return "power";
    }

    @Override
    public String description() {
        return "Compute every voter's Banzhaf or Shapley-Shubik power index in a weighted vote.";
    }

    @Override
    public String example() {
        return """
                # How much power does each member have if 12 of the 17 votes are needed?
                knapcount power examples/council-1958.csv --quota 12
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, quota.option, index, tolerance.option);
        output.declare(spec);
        Option.declare(spec, Topic.OUTPUT, plot.option);
        engine.declareForCertainJob(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Style style = output.style();
        Index chosen = index.choice(Index.values());
        Quota needed = quota.quota();
        Tolerance ties = tolerance.orRounding();
        plot.check(input.path());
        FileContents contents = input.read(terminal);
        Instance voters = contents.instance();
        requireVotes(contents);
        TiedValues weights = TiedValues.weightsOf(voters, ties);
        Instance game = needed.game(voters, weights);
        if (game.capacity().signum() <= 0 || game.capacity().compareTo(game.totalWeight()) > 0) {
            throw quota.option.error("leaves nothing to decide; give more than 0 and at most the total weight, "
                    + Wording.plain(voters.totalWeight())
                    + (weights.slack().signum() > 0 ? ", or a smaller --tolerance" : ""));
        }
        ShownIndex power;
        ResourceLimitException limit = null;
        try {
            power = engine.run(
                    settings,
                    terminal,
                    knapcount -> chosen == Index.BANZHAF
                            ? new ShownIndex.OfSwings(knapcount.power(game))
                            : new ShownIndex.OfPivots(knapcount.shapley(game)));
        } catch (ResourceLimitException met) {
            limit = met;
            power = proved(met).orElseThrow(() -> met);
        }
        Instance shown = voters.withCapacity(needed.reported(voters, weights, game));
        BigDecimal total = weights.rule() == TiedValues.Rule.UNIT
                ? game.totalWeight().divide(weights.denominator(), MathContext.DECIMAL64)
                : voters.totalWeight();
        PowerReport report = new PowerReport(
                power, shown, total, contents.names(), engine.accuracy().epsilon());
        ReadingReport reading = new ReadingReport(contents, quota.option, shown.capacity());
        TiesNote note = TiesNote.of(weights);
        switch (style) {
            case CSV -> {
                report.printCsv(terminal.out());
                note.warnOfGuess(terminal);
            }
            case JSON -> {
                Map<String, Object> fields = report.fields();
                if (limit != null) {
                    fields.put("error", String.valueOf(limit.getMessage()));
                }
                Json.print(reading.addTo(note.addTo(fields)), terminal.out());
            }
            default -> {
                report.printText(terminal.out());
                note.print("", terminal);
            }
        }
        reading.tell(style, terminal);
        quota.notice(voters).ifPresent(notice -> warn(notice, terminal));
        if (style != Style.TEXT && !report.reachedEpsilon()) {
            warn(report.width(), terminal);
        }
        if (plot.isWanted()) {
            plot.write(() -> new PowerPlot(report).page(contents.file()), terminal);
        }
        if (limit != null) {
            throw limit;
        }
    }

    private static Optional<ShownIndex> proved(ResourceLimitException limit) {
        return limit.partial(VotingPower.class)
                .<ShownIndex>map(ShownIndex.OfSwings::new)
                .or(() -> limit.partial(ShapleyValues.class).map(ShownIndex.OfPivots::new));
    }

    private static void warn(String message, Terminal terminal) {
        terminal.out().flush();
        terminal.err().println("knapcount: " + message);
        terminal.err().flush();
    }

    private static void requireVotes(FileContents contents) {
        if (contents.isConstraint()) {
            throw new InputException(contents.file() + " is a constraint, not a list of votes; give a list or a table");
        }
        Instance voters = contents.instance();
        for (int voter = 0; voters.integerWeights().min().signum() < 0; voter++) {
            if (voters.weight(voter).signum() < 0) {
                throw new InputException(contents.file() + ": voter " + (voter + 1) + " has the negative weight "
                        + Wording.plain(voters.weight(voter)) + "; votes must be zero or more");
            }
        }
    }
}
