package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount power}. */
final class PowerCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.VOTES);
    private final EngineOptions engine = new EngineOptions();
    private final Option quota = Option.valued(
            "--quota", "Q|P%|majority", "The least weight that wins; majority is more than half of the total.");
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
        Option.declare(spec, quota);
        output.declare(spec);
        engine.declareForCertainJob(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Style style = output.style();
        if (!quota.isGiven()) {
            throw new InputException("no quota; give --quota with a number, a share such as 60%, or majority");
        }
        WeightThreshold threshold = quota.text().strip().equalsIgnoreCase("majority") ? null : quota.threshold();
        FileContents contents = input.read(terminal);
        Instance voters = contents.instance();
        requireVotes(contents);
        Instance game = voters.withCapacity(threshold == null ? majority(voters) : threshold.resolve(voters));
        if (game.capacity().signum() <= 0 || game.capacity().compareTo(game.totalWeight()) > 0) {
            throw quota.error("leaves nothing to decide; give more than 0 and at most the total weight, "
                    + Wording.plain(game.totalWeight()));
        }
        VotingPower power = engine.run(settings, terminal, knapcount -> knapcount.power(game));
        PowerReport report =
                new PowerReport(power, game, contents.names(), engine.accuracy().epsilon());
        ReadingReport reading = new ReadingReport(contents, quota, game.capacity());
        switch (style) {
            case CSV -> report.printCsv(terminal.out());
            case JSON -> Json.print(reading.addTo(report.fields()), terminal.out());
            default -> report.printText(terminal.out());
        }
        reading.tell(style, terminal);
        if (style != Style.TEXT && !report.reachedEpsilon()) {
            terminal.err().println("knapcount: " + report.width());
            terminal.err().flush();
        }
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

    /** Returns the least weight above half the total, in the weights' own last decimal place. */
    private static BigDecimal majority(Instance voters) {
        return new BigDecimal(voters.integerWeights().total().shiftRight(1).add(BigInteger.ONE), voters.scale());
    }
}
