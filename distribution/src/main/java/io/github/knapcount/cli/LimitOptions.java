package io.github.knapcount.cli;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/** {@code --capacity}, which overrides the file's own, and {@code --at-least}. */
final class LimitOptions {
    final Option capacity = Option.valued(
            "--capacity",
            "T|P%",
            "The largest sum allowed, as a number or a percentage of the total weight. Default: the "
                    + "capacity in the file.");
    final Option atLeast =
            Option.valued("--at-least", "X|P%", "The smallest sum allowed, as a number or a percentage.");

    void declare(CommandSpec spec) {
        Option.declare(spec, capacity, atLeast);
    }

    /** Reports a malformed value, before a long file is read. */
    void check() {
        for (Option option : List.of(capacity, atLeast)) {
            if (option.isGiven()) {
                option.threshold();
            }
        }
    }

    /** Returns the limits that the options and the file set together. */
    SumLimits limits(VariableFile file) {
        FileContents contents = file.contents();
        Optional<BigDecimal> own =
                contents.statesCapacity() ? Optional.of(contents.instance().capacity()) : Optional.empty();
        Optional<BigDecimal> most = capacity.isGiven() ? Optional.of(resolve(capacity, file)) : own;
        if (!atLeast.isGiven()) {
            if (most.isEmpty()) {
                throw new InputException(contents.file() + " states no capacity; give --capacity with a number"
                        + (file.variables().arePlainItems() ? ", or a share of the total such as 50%" : ""));
            }
            return new SumLimits(contents.isEquality() ? most : contents.least(), most);
        }
        BigDecimal least = resolve(atLeast, file);
        if (most.isPresent() && least.compareTo(most.get()) > 0) {
            throw atLeast.error("is above the capacity " + Wording.plain(most.get()) + "; lower it, or give a larger"
                    + " --capacity");
        }
        if (most.isEmpty() && file.variables().hasUnlimitedItem()) {
            throw atLeast.error(
                    "alone has infinitely many solutions, because an item is unlimited; give --capacity too");
        }
        return new SumLimits(Optional.of(least), most);
    }

    /** Says how the file was read, and what the limits were taken to mean. */
    ReadingReport reading(FileContents contents, SumLimits limits) {
        ReadingReport reading = new ReadingReport(List.of(contents));
        if (limits.least().isPresent()) {
            reading.noteUnit(atLeast, limits.least().get());
        }
        if (limits.most().isPresent()) {
            reading.noteUnit(capacity, limits.most().get());
            if (atLeast.isGiven() && !capacity.isGiven()) {
                reading.addNotice("the file's own capacity, "
                        + Wording.plain(limits.most().get()) + ", also applies; --capacity overrides it");
            }
        }
        return reading;
    }

    private static BigDecimal resolve(Option option, VariableFile file) {
        if (file.contents().isConstraint()) {
            throw option.error("does not apply to an OPB file; change the right side of its constraint");
        }
        return file.resolve(option.threshold(), option);
    }
}
