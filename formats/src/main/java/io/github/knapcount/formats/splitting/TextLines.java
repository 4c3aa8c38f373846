package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text, for a syntax in which no cell holds a line end. */
final class TextLines {
    private final String file;
    private final TableText text;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int limit;
    private long number;

    TextLines(String file, TableText text) {
        this.file = file;
        this.text = text;
    }

    String file() {
        return file;
    }

    /** Returns the number of the last line read. */
    long number() {
        return number;
    }

    /** Returns the next line that is not blank, or null at the end. */
    @Nullable
    String next() {
        StringBuilder line = new StringBuilder();
        while (position < limit || fill()) {
            char next = buffer[position++];
            if (next != '\n') {
                if (line.append(next).length() > InputLimits.ROW_LENGTH) {
                    throw InputException.at(
                            file,
                            number + 1,
                            "this row is past the limit of " + InputLimits.ROW_LENGTH
                                    + " characters; write one weight per line");
                }
                continue;
            }
            number++;
            String whole = line.toString();
            if (!Numerals.trim(whole).isEmpty() && !whole.equals(TableText.END)) {
                return whole;
            }
            line.setLength(0);
        }
        return null;
    }

    InputException error(String problem) {
        return InputException.at(file, number, problem);
    }

    private boolean fill() {
        try {
            position = 0;
            limit = text.read(buffer, 0, buffer.length);
            return limit > 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
