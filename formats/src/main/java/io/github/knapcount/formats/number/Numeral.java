package io.github.knapcount.formats.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a cell, split into the number and any signs around it.
 *
 * @param bare what remains for {@link Numerals#plain}, with a minus in place of parentheses
 * @param unit a percent or currency sign, or the empty string
 */
record Numeral(String bare, String unit, boolean inParentheses) {
    private static final int LONGEST_DECORATED = 200;
    private static final int FULL_WIDTH_OFFSET = '\uff01' - '!';

    static Numeral of(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        if (text.length() <= first
                || text.length() > LONGEST_DECORATED
                || (isAsciiDigit(text.charAt(first)) && isAsciiDigit(text.charAt(text.length() - 1)))) {
            return new Numeral(text, "", false);
        }
        if (startsWithAWord(text)) {
            return new Numeral(text, "", false);
        }
        // Accounts write both ($5) and $(5).
        Numeral numeral = new Numeral(narrow(text), "", false)
                .withoutUnit()
                .withoutParentheses()
                .withoutUnit();
        boolean isAccountantsZero = numeral.bare.equals("-") && numeral.isMoney();
        return isAccountantsZero ? new Numeral("0", numeral.unit, false) : numeral;
    }

    boolean isMoney() {
        return !unit.isEmpty() && !unit.equals("%") && !unit.equals("\u2030");
    }

    private Numeral withoutParentheses() {
        return bare.startsWith("(") && bare.endsWith(")")
                ? new Numeral("-" + Numerals.trim(bare.substring(1, bare.length() - 1)), unit, true)
                : this;
    }

    private Numeral withoutUnit() {
        if (!unit.isEmpty()) {
            return this;
        }
        Matcher before = UnitSigns.BEFORE.matcher(bare);
        if (before.matches()) {
            return new Numeral(before.group(1) + before.group(3), before.group(2), inParentheses);
        }
        Matcher after = UnitSigns.AFTER.matcher(bare);
        return after.matches() ? new Numeral(after.group(1), after.group(2), inParentheses) : this;
    }

    /** A full-width comma is never a decimal mark, so it becomes a character that can only group. */
    private static String narrow(String text) {
        char[] narrow = text.toCharArray();
        for (int i = 0; i < narrow.length; i++) {
            if (narrow[i] >= '\uff01' && narrow[i] <= '\uff5e') {
                narrow[i] = narrow[i] == '\uff0c' ? '\'' : (char) (narrow[i] - FULL_WIDTH_OFFSET);
            }
        }
        return new String(narrow);
    }

    /** No currency is spelled with four letters, so most names need no pattern. */
    private static boolean startsWithAWord(String text) {
        int letters = 0;
        while (letters < text.length() && Character.isLetter(text.charAt(letters))) {
            letters++;
        }
        return letters > 3 || letters == text.length();
    }

    private static boolean isAsciiDigit(char next) {
        return next >= '0' && next <= '9';
    }

    /** Compiled on first use, which a file of bare numbers never makes. */
    private static final class UnitSigns {
        private static final String SIGN = "([%\u2030\u5186\u5143]|[A-Z]{0,3}\\p{Sc}"
                + "|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|(?:kr|Rs|Fr)\\.?|z\u0142|K\u010d|Ft)";

        static final Pattern BEFORE = Pattern.compile("([-+\u2212\u2013]?)\\h*" + SIGN + "\\h*(.+)");
        static final Pattern AFTER = Pattern.compile("(.*[\\d)]|-)\\h*" + SIGN);

        private UnitSigns() {}
    }
}
