package io.github.knapcount.formats.number;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the text of a cell suggests. A match never drops a row: it leads to a question for the user, or distinguishes a
 * header from data.
 */
public final class CellWords {
    private static final int LONGEST = 200;
    private static final Pattern MISSING =
            of("|n\\.?/?a\\.?|<na>|nan|null|none|nil|missing|[-\u2013\u2014?.]{1,3}|#n/a");
    private static final Pattern TOTAL =
            of("((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt|insgesamt)"
                    + "\\W*|totals?[ :(].*|.* totals?:?");
    private static final Pattern QUANTITY =
            of("[-+\u2212(<>~=\u2248'\\p{Sc} ]*\\d[\\d.,' ]*\\h?([\\p{L}%\\p{Sc})*?-]{1,4})?");
    private static final Pattern SPOILT_NUMBER = of(
            "(?!((19|20)\\d\\d|\\d+(st|nd|rd|th))[ _-]?\\p{L}{3})[^\\p{L}\\d]*\\d.*"
                    + "|([lo]|(?-i:I))[\\d.,]+|#.*[!?]"
                    + "|[-+]?(inf|infinity|\u221e)|(about|approx|ca|circa)\\W*\\d.*|tb[ad]|unknown|error"
                    + "|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\\w+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty(\\W.*)?");
    private static final Pattern HEADING =
            of("(name|item|label|state|country|region|party|member|voter|player|holder|shareholder"
                    + "|weight|vote|seat|share|stake|value|size|amount|cost|price|mass|count|diff|difference|change|delta|gain"
                    + "|score|population|gram|kilogram|kg|tonne|gewicht|poids|peso)s?([\\W_].*)?");
    private static final Pattern ROW_NUMBER = of("|#|id|no\\.?|nr\\.?|index|row|rownames|rank");
    private static final Pattern NAMES =
            of("#|id|no\\.?|nr\\.?|index|row|rownames|rank|name|item|label|state|country|region|party|member|voter"
                    + "|player|holder|team|subject|patient|participant|person|sample|case|pair|\\w+[ _.]id");
    private static final Pattern YEAR = of("(19|20)\\d\\d");

    private CellWords() {}

    public static boolean isMissing(String text) {
        return matches(MISSING, text);
    }

    public static boolean isTotal(String text) {
        // Every row is tested, and few get as far as the pattern.
        String lower = text.toLowerCase(Locale.ROOT);
        return (lower.contains("tota") || lower.contains("sum") || lower.contains("somme") || lower.contains("gesamt"))
                && matches(TOTAL, text);
    }

    /** Tells whether the text is a number, perhaps with a unit or a currency. */
    public static boolean isQuantity(String text) {
        return Numerals.isNumber(text) || matches(QUANTITY, text);
    }

    /** Tells whether the text is more likely a weight, even a mistyped or missing one, than the name of a column. */
    public static boolean isValue(String text) {
        return isQuantity(text) || isMissing(text) || matches(SPOILT_NUMBER, text);
    }

    public static boolean isCommonHeading(String text) {
        return matches(HEADING, text);
    }

    public static boolean headsRowNumbers(String text) {
        return matches(ROW_NUMBER, text);
    }

    /** Tells whether the text is a usual heading for what names or numbers the rows. */
    public static boolean headsNames(String text) {
        return matches(NAMES, text);
    }

    /** Tells whether the cells are 0, 1, 2 and so on, or 1, 2, 3. */
    public static boolean countUp(List<String> cells) {
        int origin = cells.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(origin + i)));
    }

    /** Offers to leave a line out only if it may be a note, since without an item the answer would be wrong. */
    public static String remedyForNoNumber(String text, boolean mayBeNote, long line) {
        return "correct it to a number such as 12, -0.5 or 3e8"
                + (mayBeNote && !isValue(text) ? ", or give --ignore-lines " + line + " if this line is a note" : "");
    }

    public static boolean isYear(String text) {
        return matches(YEAR, text);
    }

    private static boolean matches(Pattern pattern, String text) {
        return text.length() <= LONGEST && pattern.matcher(text).matches();
    }

    private static Pattern of(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }
}
