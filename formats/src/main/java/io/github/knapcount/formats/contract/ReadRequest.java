package io.github.knapcount.formats.contract;

import io.github.knapcount.formats.refusal.InputException;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user said about a file.
 *
 * @param format the name of its format, if that is not to be detected
 * @param instance which of its instances to read, counted from 1
 * @param table how to read it if it is a table
 * @param purpose what the numbers are wanted for
 * @param sheet what to read of it if it is a workbook
 * @param labelColumns how many of the columns that are named, at their end, hold labels and not numbers
 */
public record ReadRequest(
        Optional<String> format,
        OptionalInt instance,
        TableOptions table,
        Purpose purpose,
        SheetOptions sheet,
        int labelColumns) {
    public ReadRequest(
            Optional<String> format, OptionalInt instance, TableOptions table, Purpose purpose, SheetOptions sheet) {
        this(format, instance, table, purpose, sheet, 0);
    }

    public ReadRequest(Optional<String> format, OptionalInt instance, TableOptions table, Purpose purpose) {
        this(format, instance, table, purpose, SheetOptions.NONE);
    }

    public ReadRequest(Optional<String> format, OptionalInt instance, TableOptions table) {
        this(format, instance, table, Purpose.ITEMS);
    }

    public ReadRequest(Optional<String> format, OptionalInt instance) {
        this(format, instance, TableOptions.NONE);
    }

    /** Returns the number of the instance to use, of a file that holds {@code available}. */
    public int chooseInstance(String file, int available) {
        if (instance.isEmpty() && available > 1) {
            throw new InputException(file + " contains " + available
                    + " instances; choose one with --instance K, from 1 to " + available);
        }
        int chosen = instance.orElse(1);
        if (chosen < 1 || chosen > available) {
            throw new InputException(file + " has no instance " + chosen + "; "
                    + (available == 1
                            ? "it contains only one, so omit --instance"
                            : "give --instance 1 to " + available));
        }
        return chosen;
    }
}
