package io.github.knapcount.cli;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.refusal.InputException;

/** {@code --capacity}, which overrides the file's own. */
final class CapacityOption {
    final Option option = Option.valued(
            "--capacity",
            "T|P%",
            "The largest sum that fits, or a percentage of the total weight. Default: the file's.");

    /** Reports a malformed value, before a long file is read. */
    void check() {
        if (option.isGiven()) {
            option.threshold();
        }
    }

    /** Returns the instance of a job that knows only inequalities. */
    Instance applyTo(FileContents contents) {
        if (contents.isEquality()) {
            throw new InputException(
                    contents.file() + " holds an equality, which only 'count' takes; use >= or <= in its place");
        }
        return applyToAnyRelation(contents);
    }

    Instance applyToAnyRelation(FileContents contents) {
        if (option.isGiven() && contents.isConstraint()) {
            throw option.error("does not apply to an OPB file; change the right side of its constraint");
        }
        if (option.isGiven()) {
            return contents.instance().withCapacity(option.threshold().resolve(contents.instance()));
        }
        if (!contents.statesCapacity()) {
            throw new InputException(contents.file()
                    + " states no capacity; give --capacity with a number, or a share of the total such as 50%");
        }
        return contents.instance();
    }
}
