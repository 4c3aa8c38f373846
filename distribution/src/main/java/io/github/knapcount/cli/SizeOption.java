package io.github.knapcount.cli;

import java.util.OptionalInt;

/** {@code --size}, which fixes the number of items in a subset. */
final class SizeOption {
    final Option option = Option.valued("--size", "K", "Consider only subsets of exactly K items.");

    /** Reports a malformed value, before a long file is read. */
    void check() {
        if (option.isGiven()) {
            option.integer(0, Integer.MAX_VALUE);
        }
    }

    OptionalInt of(VariableFile file) {
        if (!option.isGiven()) {
            return OptionalInt.empty();
        }
        if (!file.variables().arePlainItems()) {
            throw option.error(
                    "applies only to plain items, not to groups, bounds, repeats or weighted literals; omit it");
        }
        int size = (int) option.integer(0, Integer.MAX_VALUE);
        int items = file.contents().instance().size();
        if (size > items) {
            throw option.error(
                    "is " + size + ", but " + file.contents().file() + " has only " + Wording.amount(items, "item"));
        }
        return OptionalInt.of(size);
    }
}
