package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.function.Function;

/** The rules of those {@link TextReading}s in which a line is clearly several cells. */
final class CellEvidence {
    private static final String MARKS = "\t;|";

    private CellEvidence() {}

    static boolean wordsMatchHeading(TextSample sample) {
        SampledLine heading = sample.heading();
        int width = heading.words().size();
        return width > 1
                && heading.text().chars().noneMatch(next -> next == ',' || MARKS.indexOf(next) >= 0)
                && sample.data().stream()
                        .map(SampledLine::words)
                        .allMatch(
                                words -> words.size() == width && words.stream().anyMatch(Numerals::isNumber));
    }

    /** A mark that the heading shares with the data rules out one that only the data have, or only the heading. */
    static boolean markParts(TextSample sample, char mark) {
        int own = support(sample, mark);
        return own > 0 && MARKS.chars().allMatch(other -> support(sample, (char) other) <= own);
    }

    static boolean commasMatchHeading(TextSample sample) {
        return sample.heading().has(',') && !sample.dataWith(',').isEmpty();
    }

    static boolean commasPart(TextSample sample) {
        if (!commasJoinNoNumber(sample)) {
            return false;
        }
        // In "Item 1,5" the comma may be a separator or a decimal mark.
        return !commasMayBeDecimal(sample)
                || (!sample.isHeaded()
                        && sample.data().stream().allMatch(line -> line.has(','))
                        && !sample.data().stream().allMatch(SampledLine::isAllNumbers));
    }

    static boolean blanksPart(TextSample sample) {
        if (commasPart(sample)) {
            return commasMayBeDecimal(sample);
        }
        // In "EUR 12" above "USD 30", the currencies are names.
        boolean namedByCodes = sample.data().stream()
                        .map(line -> line.words().get(0))
                        .filter(word -> word.matches("\\p{L}+"))
                        .distinct()
                        .count()
                == Math.max(2, sample.data().size());
        return sample.data().stream().anyMatch(line -> line.words().size() > 1)
                && (namedByCodes || !sample.mostly(SampledLine::isOneValue));
    }

    /** Refuses a single line such as {@code 1,5, 2,5}, which no one separator splits safely. */
    static void requireOneKindOfComma(String file, TextSample sample) {
        SampledLine only = sample.data().get(0);
        if (sample.data().size() == 1
                && only.text().contains(", ")
                && only.words().stream().anyMatch(word -> word.matches(".*\\d,\\d.*"))) {
            throw InputException.at(
                    file,
                    only.number(),
                    "some commas may belong to numbers; separate the numbers with semicolons, or give --separator"
                            + " comma if every comma separates two numbers");
        }
    }

    private static int support(TextSample sample, char mark) {
        List<SampledLine> parted = sample.dataWith(mark);
        if (mark == '\t' && tabsOnlyPad(sample, parted)) {
            return 0;
        }
        boolean headed = sample.heading().has(mark);
        if (headed && !parted.isEmpty()) {
            return 3;
        }
        if (2 * parted.size() >= sample.data().size()
                && parted.stream().anyMatch(line -> line.split(mark).stream().anyMatch(CellWords::isQuantity))) {
            return 2;
        }
        return headed ? 1 : 0;
    }

    /** Tabs may stand beside another mark, or in runs of varying length that line words up. */
    private static boolean tabsOnlyPad(TextSample sample, List<SampledLine> parted) {
        boolean besideMarks = !parted.isEmpty()
                && parted.stream()
                        .noneMatch(
                                line -> line.text().replaceAll("\t*[;|]\t*", "").contains("\t"));
        return besideMarks
                || (!sample.heading().has('\t')
                        && parted.stream().anyMatch(line -> line.text().contains("\t\t"))
                        && variety(parted, line -> line.words().size()) == 1
                        && variety(parted, line -> line.split('\t').size()) > 1);
    }

    static long variety(List<SampledLine> lines, Function<SampledLine, Integer> measure) {
        return lines.stream().map(measure).distinct().count();
    }

    private static boolean commasJoinNoNumber(TextSample sample) {
        List<SampledLine> withCommas = sample.dataWith(',');
        return sample.mostly(line -> line.has(','))
                && 2 * withCommas.stream().filter(SampledLine::isNumber).count() <= withCommas.size();
    }

    private static boolean commasMayBeDecimal(TextSample sample) {
        return sample.dataWith(',').stream().allMatch(line -> line.words().size() > 1 && line.hasCommasOnlyInNumbers());
    }
}
