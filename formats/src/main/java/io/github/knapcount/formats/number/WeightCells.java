package io.github.knapcount.formats.number;

import io.github.knapcount.formats.refusal.InputException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads numbers that are to be added or compared: all under one decimal mark, and with one unit. */
public final class WeightCells {
    private final DecimalParser parser = new DecimalParser();
    private final boolean pointIsUsual;
    private final boolean markWasGiven;
    private @Nullable DecimalMark mark;
    private String reason = "--decimal gives";
    private @Nullable String unit;
    private long unitLine;
    private long firstInParentheses;
    private long firstWithMinus;

    /** If {@code pointIsUsual}, {@code 1.200} has decimals unless another number shows otherwise. */
    public WeightCells(@Nullable DecimalMark mark, boolean pointIsUsual) {
        this.mark = mark;
        this.pointIsUsual = pointIsUsual;
        markWasGiven = mark != null;
    }

    /** Settles the mark, if it is still open and the text is a number under only one. */
    public void learnFrom(String text, long line) {
        if (mark == null) {
            boolean point = Numerals.isNumber(text, DecimalMark.POINT);
            if (point != Numerals.isNumber(text, DecimalMark.COMMA)) {
                settle(
                        point ? DecimalMark.POINT : DecimalMark.COMMA,
                        InputException.quote(text) + " on line " + line + " has");
            }
        }
    }

    /**
     * Settles the mark if it is still open. {@code because} is the start of a clause, which the mark's name completes.
     */
    public void settle(DecimalMark found, String because) {
        if (mark == null) {
            mark = found;
            reason = because;
        }
    }

    /** Records that a number without a unit was read elsewhere. */
    public void expectNoUnit(long line) {
        unit = "";
        unitLine = line;
    }

    public boolean hasDecimalComma() {
        return mark == DecimalMark.COMMA;
    }

    /** Returns the percent or currency sign of the numbers so far, or the empty string. */
    public String unit() {
        return unit == null ? "" : unit;
    }

    /** Returns the line of the first number in parentheses, or 0. */
    public long firstInParentheses() {
        return firstInParentheses;
    }

    /** Reads a number, which the returned parser holds until the next one is read. Returns null for any other text. */
    public @Nullable DecimalParser read(String text, long line) throws UnfitNumberException {
        Numeral numeral = Numeral.of(text);
        String bare = numeral.bare();
        if (mark == null && (bare.indexOf('.') >= 0 || bare.indexOf(',') >= 0) && Numerals.isNumber(text)) {
            chooseMark(text, numeral, line);
        }
        String plain = Numerals.plain(bare, mark == null ? DecimalMark.POINT : mark);
        if (plain == null) {
            if (Numerals.isNumber(text)) {
                throw misfit(text);
            }
            return null;
        }
        parse(text, plain);
        requireOneUnit(text, numeral.unit(), line);
        requireOneWayToNegate(text, numeral.inParentheses(), plain.charAt(0) == '-', line);
        return parser;
    }

    /** Reads a number that a program stored, which has a decimal point whatever the text around it has. */
    public DecimalParser readStored(String plain, long line) throws UnfitNumberException {
        parse(plain, plain);
        requireOneUnit(plain, "", line);
        return parser;
    }

    private void parse(String text, String plain) throws UnfitNumberException {
        try {
            if (parser.parse((plain + "\n").getBytes(StandardCharsets.ISO_8859_1), 0) != plain.length()) {
                throw new UnfitNumberException(text, "is not a number; correct it");
            }
        } catch (NumberFormatException pastLimit) {
            throw new UnfitNumberException(text, String.valueOf(pastLimit.getMessage()));
        }
    }

    private void chooseMark(String text, Numeral numeral, long line) throws UnfitNumberException {
        learnFrom(text, line);
        String bare = numeral.bare();
        // Money rarely has three decimals.
        if (mark == null && (bare.indexOf(',') >= 0 || !pointIsUsual || numeral.isMoney())) {
            throw new UnfitNumberException(
                    text,
                    "may have decimals or grouped thousands; give --decimal point to read it as "
                            + Numerals.plain(bare, DecimalMark.POINT) + ", or --decimal comma for "
                            + Numerals.plain(bare, DecimalMark.COMMA));
        }
        settle(DecimalMark.POINT, InputException.quote(text) + " on line " + line + " was read with");
    }

    private UnfitNumberException misfit(String text) {
        boolean comma = mark == DecimalMark.COMMA;
        // Where a number above fits only the present mark, the other would just move the refusal there.
        boolean otherMayFit = markWasGiven || !reason.endsWith(" has");
        return new UnfitNumberException(
                text,
                "does not fit, as " + reason + " a decimal " + (comma ? "comma" : "point") + "; write all numbers alike"
                        + (otherMayFit ? ", or give --decimal " + (comma ? "point" : "comma") : ""));
    }

    private void requireOneUnit(String text, String found, long line) throws UnfitNumberException {
        if (found.equals(unit) || (found.isEmpty() && parser.isZero())) {
            return;
        }
        if (unit != null) {
            throw new UnfitNumberException(
                    text,
                    "has " + describe(found) + ", but a number on line " + unitLine + " has " + describe(unit)
                            + "; write all numbers in one unit, with the same sign or none");
        }
        unit = found;
        unitLine = line;
    }

    /** In a file that also has minus signs, parentheses mark something else, such as a standard error. */
    private void requireOneWayToNegate(String text, boolean inParentheses, boolean negative, long line)
            throws UnfitNumberException {
        if (inParentheses && firstInParentheses == 0) {
            firstInParentheses = line;
        } else if (negative && !inParentheses && firstWithMinus == 0) {
            firstWithMinus = line;
        }
        if (firstInParentheses != 0 && firstWithMinus != 0) {
            throw new UnfitNumberException(
                    text,
                    "makes the meaning of parentheses ambiguous, as line " + firstInParentheses + " has them and line "
                            + firstWithMinus + " has a minus; write all negative numbers alike");
        }
    }

    private static String describe(String unit) {
        return unit.isEmpty() ? "no unit" : "the sign " + InputException.quote(unit);
    }
}
