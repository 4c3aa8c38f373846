package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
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
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount power}. */
final class PowerCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.VOTES);
    private final EngineOptions engine = new EngineOptions();
    private final QuotaOption quota = new QuotaOption();
    private final ToleranceOption tolerance = ToleranceOption.detecting();
    private final OutputOption output = new OutputOption(Style.CSV, "csv has a row a voter.");

    @Override
    public String name() {
        return "power";
    }

    @Override
    public String description() {
        return "Show every voter's Banzhaf power in a weighted vote.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, quota.option, tolerance.option);
        output.declare(spec);
        engine.declareForCertainJob(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Style style = output.style();
        Quota needed = quota.quota();
        Tolerance ties = tolerance.orRounding();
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
        VotingPower power = engine.run(settings, terminal, knapcount -> knapcount.power(game));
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
            case JSON -> Json.print(reading.addTo(note.addTo(report.fields())), terminal.out());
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
