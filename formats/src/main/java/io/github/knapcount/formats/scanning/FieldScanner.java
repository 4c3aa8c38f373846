package io.github.knapcount.formats.scanning;

import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the lines of a UTF-8 stream and the fields of each line. Spaces and tabs separate fields, and {@code #}
 * starts a comment. Lines end with LF, CRLF or CR.
 */
public final class FieldScanner {
    /** At the start of a field the buffer holds this many bytes, or all that are left: more than any number has. */
    private static final int LOOKAHEAD = InputLimits.NUMBER_LENGTH + 64;

    private final String file;
    private final InputStream stream;
    private final DecimalParser number = new DecimalParser();

    /** A line feed at {@code limit} stops every scan, so that none needs a test for the end. */
    private final byte[] buffer = new byte[4 * LOOKAHEAD];

    private int position;
    private int limit;
    private boolean drained;
    private long line = 1;
    private long lastUsedLine = 1;
    private boolean commasPartFields;

    public FieldScanner(String file, InputStream stream) throws IOException {
        this.file = file;
        this.stream = stream;
        refill();
    }

    /** Returns the first lines without consuming them. */
    public FileHead head() {
        return new FileHead(file, buffer, limit);
    }

    /** Hands over all that is unread, to a format with a syntax of its own. */
    public InputStream rest() {
        return new SequenceInputStream(new ByteArrayInputStream(buffer, position, limit - position), stream);
    }

    public String file() {
        return file;
    }

    public long line() {
        return line;
    }

    public void partAtCommas() {
        commasPartFields = true;
    }

    /** Moves to the next field, past line ends and empty lines, and tells whether there is one. */
    public boolean nextLine() throws IOException {
        while (!hasField()) {
            if (position == limit) {
                return false;
            }
            if (buffer[position++] == '\r' && buffer[position] == '\n' && position < limit) {
                position++;
            }
            line++;
        }
        lastUsedLine = line;
        return true;
    }

    /** Moves to the next field of this line, and tells whether there is one. */
    public boolean hasField() throws IOException {
        boolean inComment = false;
        for (; ; position++) {
            if (limit - position < LOOKAHEAD && !drained) {
                refill();
            }
            byte next = buffer[position];
            if (next == '\n' || next == '\r') {
                return false;
            }
            inComment = inComment || (next == '#' && HashComments.startsAt(buffer, position, limit));
            if (next != ' ' && next != '\t' && !inComment) {
                return true;
            }
        }
    }

    /** Tells whether the stream ends here, without a line end. */
    public boolean endsAbruptly() {
        return position == limit;
    }

    /** Reads a number, which the returned parser holds until the next one is read. */
    public DecimalParser number(String what) throws IOException {
        requireField(what);
        DecimalParser plain = plainNumber();
        if (plain == null) {
            throw notANumber(what);
        }
        return plain;
    }

    /** Reads the field that {@link #hasField} found if it is a plain number, and else consumes nothing. */
    @Nullable
    public DecimalParser plainNumber() throws IOException {
        int end;
        try {
            end = number.parse(buffer, position);
        } catch (NumberFormatException pastLimit) {
            throw error(InputException.quote(word("a number")) + " " + pastLimit.getMessage());
        }
        if (end < 0 || !endsField(buffer[end]) || (end == limit && !drained)) {
            return null;
        }
        skipTo(end);
        return number;
    }

    /** Reads a whole number that is not negative. */
    public int count(String what) throws IOException {
        BigDecimal value = number(what).value();
        try {
            if (value.signum() >= 0) {
                return value.intValueExact();
            }
        } catch (ArithmeticException notAnInt) {
            // Reported below, like a negative number.
        }
        throw error(what + " must be a whole number from 0 to " + Integer.MAX_VALUE + ", but is "
                + InputException.quote(value.toString()) + "; correct it, or choose another --format");
    }

    public String word(String what) throws IOException {
        requireField(what);
        int start = position;
        int end = start;
        while (!endsField(buffer[end])) {
            end++;
        }
        skipTo(end);
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }

    /** Requires that the line holds nothing after {@code what}. */
    public void endLine(String what) throws IOException {
        if (hasField()) {
            throw error("unexpected " + InputException.quote(word(what)) + " after " + what
                    + "; remove it, or choose another --format");
        }
    }

    /** Returns an error at the last line that held a field. */
    public InputException error(String problem) {
        return InputException.at(file, lastUsedLine, problem);
    }

    private InputException notANumber(String what) throws IOException {
        String text = word(what);
        String remedy = text.contains(",") || text.contains(";")
                ? "write one number per line, with a point for decimals and no thousands separator"
                : "write a number such as 12, -0.5 or 3e8";
        return error("expected " + what + " but found " + InputException.quote(text) + "; " + remedy);
    }

    private void requireField(String what) throws IOException {
        if (!hasField()) {
            throw error(what + " is missing; complete the line, or get the whole file if it is truncated");
        }
    }

    private void skipTo(int end) {
        position = commasPartFields && buffer[end] == ',' ? end + 1 : end;
    }

    private boolean endsField(byte next) {
        return next == '\n' || next == ' ' || next == '\r' || next == '\t' || (commasPartFields && next == ',');
    }

    private void refill() throws IOException {
        InputLimits.requireFewLines(file, line);
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        limit += stream.readNBytes(buffer, limit, buffer.length - 1 - limit);
        drained = limit < buffer.length - 1;
        buffer[limit] = '\n';
    }
}
