package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.scanning.HashComments;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One of a text's first lines.
 *
 * @param raw the line as it stands
 * @param text without padding and comment, and with {@code 0} or {@code x} for a quoted number or word
 */
record SampledLine(int number, String raw, String text) {
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");

    boolean has(char character) {
        return text.indexOf(character) >= 0;
    }

    List<String> split(char separator) {
        return Arrays.stream(text.split("\\" + separator, -1))
                .map(Numerals::trim)
                .toList();
    }

    List<String> words() {
        return List.of(BLANKS.split(text));
    }

    /** Tells whether the whole line is a number. No number has quotes around only a part of it. */
    boolean isNumber() {
        return Numerals.isNumber(text)
                && (text.length() == 1 || HashComments.strip(raw).indexOf('"') < 0);
    }

    /** A title such as "Votes in 2020" holds a number too, but does not start or end with a plain weight. */
    boolean holdsNumber() {
        List<String> words = words();
        return Arrays.stream(text.split("[,;|\t]")).map(Numerals::trim).anyMatch(CellWords::isQuantity)
                || (words.stream().anyMatch(Numerals::isNumber)
                        && !CellWords.isYear(words.get(words.size() - 1))
                        && !CellWords.isYear(words.get(0)));
    }

    /** Tells whether the line is one number, or one quantity such as {@code 12 kg}. */
    boolean isOneValue() {
        return isNumber()
                || (CellWords.isQuantity(text)
                        && words().stream().filter(Numerals::isNumber).count() < 2);
    }

    boolean isAllNumbers() {
        return words().stream().allMatch(Numerals::isNumber);
    }

    boolean hasCommasOnlyInNumbers() {
        return words().stream().allMatch(word -> word.indexOf(',') < 0 || Numerals.isNumber(word));
    }

    /** Tells whether the parts could be cells. Nobody writes a number as {@code 05} or {@code -0}. */
    boolean maySplitAt(char separator) {
        return has(separator) && split(separator).stream().noneMatch(part -> part.matches("0\\d.*|[-\u2212]0"));
    }
}
