package io.github.knapcount.cli;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.VariableLayout;
import io.github.knapcount.formats.number.Odds;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.ItemVariables;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** The options that turn the rows of a file into variables. */
final class VariableOptions {
    private static final String UNLIMITED = "unlimited";

    private final Option groupColumn = Option.valued(
            "--group-column", "NAME", "The column of group labels. Exactly one row of each group is chosen.");
    private final Option matrix =
            Option.flag("--matrix", "Each row is a variable, and its cells are the possible values.");
    private final Option upTo = Option.valued("--up-to", "N|unlimited", "Each item may be taken from 0 to N times.");
    private final Option upToColumn =
            Option.valued("--up-to-column", "NAME", "The column that says how many times each item may be taken.");
    private final Option repeatColumn =
            Option.valued("--repeat-column", "NAME", "The column with each variable's number of independent copies.");
    private final Option probability = Option.valued(
            "--probability", "P", "The probability that each item is taken: 0.25, 25% or 1/4. Default: 1/2.");
    private final Option probabilityColumn =
            Option.valued("--probability-column", "NAME", "The column with each row's probability.");

    void declare(CommandSpec spec) {
        Option.declare(spec, Topic.VARIABLES, groupColumn, matrix, upTo, upToColumn, repeatColumn);
    }

    void declareWithProbabilities(CommandSpec spec) {
        Option.declare(spec, Topic.VARIABLES, probability, probabilityColumn);
        declare(spec);
    }

    /** Checks the options, and reads the file. */
    VariableFile read(InputOptions input, Terminal terminal) {
        refuseContradictions();
        long bound = bound();
        Optional<Odds> odds = probability.isGiven() ? Optional.of(odds()) : Optional.empty();
        FileContents contents = input.read(
                terminal,
                new VariableLayout(
                        matrix.isOn(),
                        bound == IndependentSum.UNLIMITED,
                        groupColumn.value(),
                        probabilityColumn.value(),
                        upToColumn.value(),
                        repeatColumn.value()));
        if (upTo.isGiven() && contents.isConstraint()) {
            throw upTo.error("does not apply to an OPB file, whose variables are 0 or 1; omit it");
        }
        // The readers of lists and tables have refused this with its line.
        for (int item = 0;
                bound == IndependentSum.UNLIMITED && item < contents.instance().size();
                item++) {
            if (contents.instance().integerWeights().get(item).signum() <= 0) {
                throw new InputException(
                        contents.file() + ", item " + (item + 1) + ": " + InputException.UNLIMITED_NOT_POSITIVE);
            }
        }
        ItemVariables variables = new ItemVariables(contents.instance(), contents.traits(), odds, bound);
        return new VariableFile(contents, variables, describe(contents, variables));
    }

    private void refuseContradictions() {
        matrix.excludes(groupColumn, "give one of them");
        upTo.excludes(upToColumn, "give one of them");
        probability.excludes(probabilityColumn, "give one of them");
        probability.excludes(groupColumn, "give each alternative its probability with --probability-column");
        for (Option chance : new Option[] {probability, probabilityColumn}) {
            chance.excludes(
                    matrix, "write a row for each alternative, and give --group-column and --probability-column");
        }
        for (Option bound : new Option[] {upTo, upToColumn}) {
            for (Option group : new Option[] {matrix, groupColumn}) {
                bound.excludes(group, "exactly one alternative is chosen; --repeat-column repeats that choice");
            }
            for (Option chance : new Option[] {probability, probabilityColumn}) {
                bound.excludes(
                        chance,
                        "a bound makes 0 to N times equally likely; give --repeat-column if each of N copies is"
                                + " taken with the probability");
            }
        }
    }

    private long bound() {
        if (!upTo.isGiven()) {
            return 1;
        }
        if (upTo.text().equals(UNLIMITED)) {
            return IndependentSum.UNLIMITED;
        }
        if (!upTo.text().matches("\\d{1,10}") || Long.parseLong(upTo.text()) > IndependentSum.MAX_REPEATS) {
            throw upTo.error("is not allowed; give a whole number from 0 to the limit of " + IndependentSum.MAX_REPEATS
                    + ", or " + UNLIMITED);
        }
        return Long.parseLong(upTo.text());
    }

    private Odds odds() {
        try {
            return Odds.parse(probability.text().strip(), part -> probability.decimal(part, "0.25, 25% or 1/4"));
        } catch (NumberFormatException outOfRange) {
            throw probability.error(String.valueOf(outOfRange.getMessage()));
        }
    }

    /** Says what the variables are, such as {@code 3 groups of 7 alternatives in all}. */
    private String describe(FileContents contents, ItemVariables variables) {
        String text = contents.traits().hasGroups()
                ? Wording.amount(variables.size(), matrix.isOn() ? "row" : "group") + " with "
                        + Wording.amount(contents.instance().size(), "alternative") + " in all"
                : Wording.amount(variables.size(), "item");
        if (upTo.isGiven()) {
            text += upTo.text().equals(UNLIMITED) ? " in unlimited supply" : " taken 0 to " + bound() + " times each";
        }
        if (upToColumn.isGiven()) {
            text += " with bounds";
        }
        if (repeatColumn.isGiven()) {
            text += ", repeated to make " + Wording.amount(variables.copies(), "variable");
        }
        return text;
    }

    /** Says how likely the outcomes are. */
    String describeChances(VariableFile file) {
        if (probabilityColumn.isGiven()) {
            return "probabilities from column " + InputException.quote(probabilityColumn.text());
        }
        if (file.contents().traits().hasGroups()) {
            return "alternatives equally likely";
        }
        return upTo.isGiven() || upToColumn.isGiven()
                ? "every number of times equally likely"
                : "each taken with probability "
                        + probability.value().orElse("1/2").strip();
    }
}
