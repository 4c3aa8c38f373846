package io.github.knapcount.formats.number;

import io.github.knapcount.formats.refusal.InputException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the weights of one file, all under the same decimal mark. */
public final class WeightCells {
    private final String file;
    private final DecimalParser parser = new DecimalParser();
    private final boolean pointIsUsual;
    private @Nullable DecimalMark mark;
    private String reason = "--decimal gives";

    /** If {@code pointIsUsual}, {@code 1.200} has decimals unless another number shows otherwise. */
    public WeightCells(String file, @Nullable DecimalMark mark, boolean pointIsUsual) {
        this.file = file;
        this.mark = mark;
        this.pointIsUsual = pointIsUsual;
    }

    /** Settles the mark, if it is still open and the text is a number under only one. */
    public void learnFrom(String text, long line) {
        if (mark == null) {
            boolean point = Numerals.plain(text, DecimalMark.POINT) != null;
            if (point != (Numerals.plain(text, DecimalMark.COMMA) != null)) {
                settle(
                        point ? DecimalMark.POINT : DecimalMark.COMMA,
                        InputException.quote(text) + " on line " + line + " has");
            }
        }
    }

    /** Settles the mark if it is still open. The words {@code because} start a clause that the mark's name ends. */
    public void settle(DecimalMark found, String because) {
        if (mark == null) {
            mark = found;
            reason = because;
        }
    }

    public boolean hasDecimalComma() {
        return mark == DecimalMark.COMMA;
    }

    /** Reads a number, which the returned parser holds until the next one is read. */
    public DecimalParser read(String text, long line) {
        if (mark == null && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && Numerals.isNumber(text)) {
            learnFrom(text, line);
            if (mark == null && (text.indexOf(',') >= 0 || !pointIsUsual)) {
                throw InputException.at(
                        file,
                        line,
                        InputException.quote(text)
                                + " may have decimals or grouped thousands; give --decimal point to read it as "
                                + Numerals.plain(text, DecimalMark.POINT) + ", or --decimal comma for "
                                + Numerals.plain(text, DecimalMark.COMMA));
            }
            settle(DecimalMark.POINT, InputException.quote(text) + " on line " + line + " was read with");
        }
        String plain = Numerals.plain(text, mark == null ? DecimalMark.POINT : mark);
        if (plain == null) {
            throw notANumber(text, line);
        }
        try {
            parser.parse((plain + "\n").getBytes(StandardCharsets.ISO_8859_1), 0);
        } catch (NumberFormatException pastLimit) {
            throw InputException.at(file, line, InputException.quote(text) + " " + pastLimit.getMessage());
        }
        return parser;
    }

    private InputException notANumber(String text, long line) {
        if (Numerals.isNumber(text)) {
            return InputException.at(
                    file,
                    line,
                    InputException.quote(text) + " does not fit, as " + reason + " a decimal "
                            + (mark == DecimalMark.COMMA ? "comma" : "point")
                            + "; write all numbers alike, or give --decimal point or comma");
        }
        String remedy = CellWords.isMissing(text)
                ? "fill it in, or give --missing skip or --missing zero"
                : "write a number such as 12, -0.5 or 3e8, or leave the line out with --ignore-lines " + line;
        return InputException.at(
                file,
                line,
                "expected a weight but found " + (text.isEmpty() ? "an empty cell" : InputException.quote(text)) + "; "
                        + remedy);
    }
}
