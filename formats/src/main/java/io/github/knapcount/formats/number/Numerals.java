package io.github.knapcount.formats.number;

import org.jspecify.annotations.Nullable;

/** Numbers as people write them, with either decimal mark, grouped thousands and a typographic minus. */
public final class Numerals {
    private static final String MINUS_SIGNS = "-\u2212\u2010\u2011\u2012\u2013\ufe63\uff0d";
    private static final String APOSTROPHES = "'\u2019\u02bc";

    private Numerals() {}

    /** Tells whether the text is a number, perhaps in parentheses or with a percent or currency sign. */
    public static boolean isNumber(String text) {
        return isBareNumber(text) || isBareNumber(Numeral.of(text).bare());
    }

    public static boolean isNumber(String text, DecimalMark mark) {
        return plain(Numeral.of(text).bare(), mark) != null;
    }

    public static boolean isBareNumber(String text) {
        return plain(text, DecimalMark.POINT) != null || plain(text, DecimalMark.COMMA) != null;
    }

    /**
     * Returns a number's magnitude under the first mark that fits, or NaN. It is used for guesses, never for answers.
     */
    public static double roughSize(String text) {
        String bare = Numeral.of(text).bare();
        String plain = plain(bare, DecimalMark.POINT);
        plain = plain == null ? plain(bare, DecimalMark.COMMA) : plain;
        return plain == null ? Double.NaN : Math.abs(Double.parseDouble(plain));
    }

    /** Returns the number in the form that {@link DecimalParser} reads, or null if it is none under this mark. */
    static @Nullable String plain(String text, DecimalMark mark) {
        int length = text.length();
        StringBuilder plain = new StringBuilder(length);
        int start = copySign(text, 0, plain);
        int at = copyDigits(text, start, plain);
        boolean whole = at > start;
        if (whole && at - start <= 3 && text.charAt(start) != '0' && at < length && groups(text.charAt(at), mark)) {
            at = copyGroups(text, at, at - start, plain);
            if (at < 0) {
                return null;
            }
        }
        boolean fraction = false;
        if (at < length && text.charAt(at) == (mark == DecimalMark.POINT ? '.' : ',')) {
            int end = copyDigits(text, at + 1, plain.append('.'));
            fraction = end > at + 1;
            if (mark == DecimalMark.COMMA && !(whole && fraction)) {
                return null;
            }
            at = end;
        }
        if (at < length && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int digits = copySign(text, at + 1, plain.append('e'));
            at = copyDigits(text, digits, plain);
            if (at == digits) {
                return null;
            }
        }
        return at == length && (whole || fraction) ? plain.toString() : null;
    }

    /** Removes spaces of every kind, and stray byte-order marks, from both ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char next) {
        return isSpace(next) || Character.isWhitespace(next) || next == '\ufeff' || next == '\u200b';
    }

    private static boolean isSpace(char next) {
        return Character.isSpaceChar(next);
    }

    private static boolean groups(char next, DecimalMark mark) {
        return next == (mark == DecimalMark.POINT ? ',' : '.') || isSpace(next) || APOSTROPHES.indexOf(next) >= 0;
    }

    /** Copies groups of three, or Indian groups of two before a last of three. Returns -1 for any other grouping. */
    private static int copyGroups(String text, int from, int leadingDigits, StringBuilder plain) {
        char grouping = text.charAt(from);
        boolean western = true;
        boolean indian = grouping == ',' && leadingDigits < 3;
        int digits = 2;
        int at = from;
        while (at < text.length() && (text.charAt(at) == grouping || (isSpace(grouping) && isSpace(text.charAt(at))))) {
            int end = copyDigits(text, at + 1, plain);
            indian &= digits == 2;
            digits = end - at - 1;
            western &= digits == 3;
            at = end;
        }
        return western || (indian && digits == 3) ? at : -1;
    }

    private static int copySign(String text, int at, StringBuilder plain) {
        if (at < text.length() && MINUS_SIGNS.indexOf(text.charAt(at)) >= 0) {
            plain.append('-');
            return at + 1;
        }
        return at < text.length() && text.charAt(at) == '+' ? at + 1 : at;
    }

    private static int copyDigits(String text, int from, StringBuilder plain) {
        int at = from;
        for (; at < text.length() && Character.isDigit(text.charAt(at)); at++) {
            plain.append((char) ('0' + Character.digit(text.charAt(at), 10)));
        }
        return at;
    }
}
