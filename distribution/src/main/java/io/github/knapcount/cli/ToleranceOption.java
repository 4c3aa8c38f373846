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

    /** For a command that detects rounded numbers by default. */
    static ToleranceOption detecting() {
        return new ToleranceOption(
                "Treat sums that differ by at most X as equal; 0 takes the numbers as exact. Default: allow "
                        + "for any rounding that their digits show.");
    }

    /** For a command that takes the numbers as exact by default. */
    static ToleranceOption literal() {
        return new ToleranceOption("Treat a sum within X of the capacity or threshold as equal to it. Default: 0.");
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
