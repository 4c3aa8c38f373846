package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.refusal.InputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a text or a sheet, split into cells but not yet interpreted. */
public interface RowSource {
    /** Returns what messages call the source. */
    String file();

    /** Returns the next row that is not blank, or null at the end and ever after. Ignored lines are left out. */
    @Nullable
    TableRow next();

    /** Returns the character between the cells, unless their borders are beyond doubt. */
    default Optional<Separator> separator() {
        return Optional.empty();
    }

    /** Tells whether {@code 1.200} has decimals, where no other number shows the mark. */
    default boolean pointIsUsual() {
        return separator().orElse(Separator.NONE) != Separator.SEMICOLON;
    }

    /** Tells whether the source's own syntax makes its first row a header or an item. */
    default Optional<Boolean> startsWithHeader() {
        return Optional.empty();
    }

    /** Tells whether the source's own layout shows that its header leaves out a first column of row names. */
    default boolean marksRowNames() {
        return false;
    }

    /** Tells whether leaving out a line leaves out just one row. */
    default boolean hasOneRowALine() {
        return true;
    }

    /** Returns a refusal that names a row. */
    default InputException refuse(long line, String problem) {
        return InputException.at(file(), line, problem);
    }

    /** Returns a refusal that names a cell, whose column is counted from 0. */
    default InputException refuse(long line, int column, String problem) {
        return refuse(line, problem);
    }
}
