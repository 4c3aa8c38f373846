package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalMark;
import io.github.knapcount.formats.number.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules of those {@link TextReading}s in which a line such as {@code 72,75} is one number or several. */
final class DigitEvidence {
    private static final Pattern INTEGER_PAIR = Pattern.compile("-?\\d+,\\d+");
    private static final Pattern UNPADDED_GROUPS =
            Pattern.compile("[1-9]\\d\\d(,[1-9]\\d\\d){2,}+|[1-9]\\d?(,[1-9]\\d(?=,))++,[1-9]\\d\\d");

    private DigitEvidence() {}

    static boolean commasMayPart(TextSample sample) {
        if (commasMustPart(sample)) {
            return true;
        }
        TableOptions options = sample.request().table();
        if (options.decimal().isPresent() || !sample.data().stream().allMatch(line -> line.has(','))) {
            return false;
        }
        if (sample.isHeaded()) {
            return mayBePairs(sample, ',') || mayHaveRowNames(sample, ',');
        }
        return sample.data().size() == 1
                || !options.columns().isEmpty()
                || mayBePairs(sample, ',')
                || looksLikeTwoColumns(sample);
    }

    static boolean blanksMayPart(TextSample sample) {
        List<SampledLine> spaced = spacedNumbers(sample);
        if (spaced.isEmpty()) {
            return false;
        }
        if (blanksMustPart(sample)) {
            return true;
        }
        boolean inThrees = !sample.isHeaded()
                && 2 * spaced.size() >= sample.data().size()
                && spaced.stream().allMatch(line -> line.words().get(0).length() == 3);
        return sample.request().table().decimal().isEmpty()
                && (inThrees || mayBePairs(sample, ' ') || mayHaveRowNames(sample, ' '));
    }

    static boolean linesMayBeNumbers(TextSample sample) {
        return !commasMustPart(sample) && !blanksMustPart(sample);
    }

    /** Tells whether each line was read as one number only because there was no evidence against that. */
    static boolean commasCouldHavePartedCells(TextSample sample) {
        if (sample.request().table().decimal().isPresent()) {
            return false;
        }
        List<SampledLine> withCommas = sample.dataWith(',');
        return sample.request().purpose() == Purpose.PAIRS
                ? !withCommas.isEmpty() && withCommas.stream().allMatch(line -> line.maySplitAt(','))
                : !sample.isHeaded() && splitEvenly(sample, ',');
    }

    /** Returns the choices of {@code --decimal} under which every line that is a number can be read. */
    static String decimalFlags(TextSample sample) {
        String flags = Arrays.stream(DecimalMark.values())
                .filter(mark -> sample.data().stream()
                        .allMatch(line -> !line.isNumber() || Numerals.isNumber(line.text(), mark)))
                .map(mark -> "--decimal " + mark.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" or "));
        return flags.isEmpty() ? "--separator none" : flags;
    }

    static boolean startWithRowNumbers(TextSample sample, char separator) {
        return sample.data().size() > 2
                && CellWords.countUp(sample.data().stream()
                        .map(line -> line.split(separator).get(0))
                        .toList());
    }

    private static boolean commasMustPart(TextSample sample) {
        List<SampledLine> data = sample.data();
        if (!data.stream().allMatch(line -> line.has(','))) {
            return asksForTwoColumns(sample) && sample.mostly(line -> line.has(','));
        }
        boolean unpadded = (sample.isHeaded()
                        || sample.request().table().decimal().isEmpty())
                && data.stream()
                        .allMatch(line -> UNPADDED_GROUPS.matcher(line.text()).matches());
        // A list of one weight is unlikely, and Indian digit grouping (12,34,567) in every line is less likely than
        // three columns.
        boolean lakhs = !sample.isHeaded()
                && splitEvenly(sample, ',')
                && data.stream().allMatch(line -> line.split(',').get(0).length() < 3);
        return asksForColumns(sample) || (unpadded && (data.size() == 1 || lakhs));
    }

    private static boolean blanksMustPart(TextSample sample) {
        List<SampledLine> spaced = spacedNumbers(sample);
        if (spaced.isEmpty()) {
            return false;
        }
        boolean even = CellEvidence.variety(sample.data(), line -> line.words().size()) == 1;
        boolean agrees = sample.isHeaded()
                ? sample.heading().words().size() == spaced.get(0).words().size()
                        || sample.data().size() == 1
                : sample.request().table().decimal().isEmpty();
        return (even && agrees) || asksForTwoColumns(sample);
    }

    /** Returns the numbers with spaces between their digits, or none if any of them cannot be several. */
    private static List<SampledLine> spacedNumbers(TextSample sample) {
        List<SampledLine> spaced = sample.data().stream()
                .filter(line -> line.words().size() > 1 && line.isNumber() && line.isAllNumbers())
                .toList();
        return spaced.stream().anyMatch(line -> line.text().contains(" 0") || line.has(',')) ? List.of() : spaced;
    }

    private static boolean asksForTwoColumns(TextSample sample) {
        TableOptions options = sample.request().table();
        return options.variables().needsColumns() || options.columns().stream().anyMatch(names -> names.size() > 1);
    }

    private static boolean asksForColumns(TextSample sample) {
        TableOptions options = sample.request().table();
        return asksForTwoColumns(sample)
                || (!sample.isHeaded()
                        && (options.nameColumn().isPresent()
                                || options.columnNames().stream().anyMatch(name -> !name.equals("1"))));
    }

    /** A single word or a usual heading names one column; other text above the lines may be their title. */
    private static boolean mayBePairs(TextSample sample, char separator) {
        SampledLine heading = sample.heading();
        boolean namesOneColumn = sample.isHeaded()
                && (CellWords.isCommonHeading(heading.text())
                        || sample.request().table().columnNames().contains(heading.text())
                        || (heading.words().size() == 1
                                && heading.number() + 1 == sample.data().get(0).number()));
        return sample.request().purpose() == Purpose.PAIRS
                && !namesOneColumn
                && (separator == ' ' ? sample.mostly(line -> line.has(' ')) : splitEvenly(sample, separator));
    }

    /** R writes one column as its name above lines such as {@code 1,72}, and prints that name indented. */
    private static boolean mayHaveRowNames(TextSample sample, char separator) {
        if (!sample.isHeaded() || !splitEvenly(sample, separator)) {
            return false;
        }
        long values = sample.data().stream()
                .map(line -> line.split(separator).get(1))
                .distinct()
                .count();
        return (startWithRowNumbers(sample, separator) && values > 1)
                || (separator == ' ' && sample.heading().raw().startsWith(" "));
    }

    private static boolean splitEvenly(TextSample sample, char separator) {
        return sample.data().stream().allMatch(line -> line.maySplitAt(separator))
                && CellEvidence.variety(
                                sample.data(), line -> line.split(separator).size())
                        == 1;
    }

    /** Row numbers before the comma suggest columns. So do trailing zeros that do not pad to a fixed length. */
    private static boolean looksLikeTwoColumns(TextSample sample) {
        if (!sample.data().stream()
                .allMatch(line -> INTEGER_PAIR.matcher(line.text()).matches())) {
            return false;
        }
        List<String> tails =
                sample.data().stream().map(line -> line.split(',').get(1)).toList();
        return startWithRowNumbers(sample, ',')
                || (tails.stream().map(String::length).distinct().count() > 1
                        && tails.stream().anyMatch(tail -> tail.length() > 1 && tail.endsWith("0")));
    }
}
