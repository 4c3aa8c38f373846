package io.github.knapcount.cli;

import io.github.knapcount.api.Tolerance;
import io.github.knapcount.formats.contract.FileContents;
import java.math.BigDecimal;

/** {@code --tolerance}, which says which sums are tied. */
final class ToleranceOption {
    final Option option;

    private ToleranceOption(String help) {
        option = Option.valued("--tolerance", "X", help);
    }

    /** For a command that looks for rounding unless it is told otherwise. */
    static ToleranceOption detecting() {
        return new ToleranceOption(
                "Sums within X are tied; 0 reads the digits literally. Default: the rounding that they show.");
    }

    /** For a command that is literal unless it is told otherwise. */
    static ToleranceOption literal() {
        return new ToleranceOption("A sum within X of the capacity or threshold is tied with it. Default: 0.");
    }

    Tolerance orRounding() {
        return option.isGiven() ? Tolerance.of(amount()) : Tolerance.ROUNDING;
    }

    BigDecimal amount() {
        BigDecimal amount = option.isGiven() ? option.decimal(option.text(), "1e-9") : BigDecimal.ZERO;
        if (amount.signum() < 0) {
            throw option.error("is negative; give 0 or more, such as 1e-9");
        }
        return amount;
    }

    void requireWeights(FileContents contents) {
        if (contents.isConstraint() && amount().signum() > 0) {
            throw option.error("does not apply to an OPB file, whose numbers are exact; omit it");
        }
    }
}
