package io.github.knapcount.formats.scanning;

import io.github.knapcount.formats.number.Numerals;
import java.nio.charset.StandardCharsets;

/**
 * Distinguishes a comment from a spreadsheet's error value, which starts with {@code #} too and stands for a weight.
 */
public final class HashComments {
    private static final String[] ERRORS = {
        "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#ERROR!", "#SPILL!", "#CALC!", "#WERT!",
        "#BEZUG!", "#ZAHL!", "#NV"
    };
    private static final int LONGEST_ERROR = 8;

    private HashComments() {}

    public static boolean isComment(String text) {
        if (!text.startsWith("#")) {
            return false;
        }
        for (String error : ERRORS) {
            if (text.startsWith(error)) {
                return false;
            }
        }
        return true;
    }

    static boolean startsAt(byte[] text, int at, int limit) {
        return isComment(new String(text, at, Math.min(LONGEST_ERROR, limit - at), StandardCharsets.ISO_8859_1));
    }

    /** Removes a comment that follows white space. */
    public static String strip(String text) {
        for (int at = text.indexOf('#'); at > 0; at = text.indexOf('#', at + 1)) {
            if (Character.isWhitespace(text.charAt(at - 1))
                    && at + 1 < text.length()
                    && !Character.isDigit(text.charAt(at + 1))) {
                return isComment(text.substring(at)) ? Numerals.trim(text.substring(0, at)) : text;
            }
        }
        return text;
    }
}
