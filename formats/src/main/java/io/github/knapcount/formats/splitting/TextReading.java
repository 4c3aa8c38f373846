package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.refusal.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The ways to split a text, each with the rule that makes it a candidate. Of those that fit, the ones with the
 * strongest evidence <em>survive</em>. If one survives, it is used. If several do, the user is asked to choose.
 */
enum TextReading {
    MARKDOWN(Evidence.SYNTAX, Separator.BAR, MarkdownRows::fits),
    PRINTED_LIST(Evidence.SYNTAX, Separator.NONE, PrintedListRows::fits),
    ALIGNED_COLUMNS(Evidence.ALIGNMENT, Separator.BLANK, AlignedRows::fits),
    WORDS_BELOW_WORDS(Evidence.EQUAL_WORDS, Separator.BLANK, CellEvidence::wordsMatchHeading),
    TABS(Evidence.MARK, Separator.TAB, sample -> CellEvidence.markParts(sample, '\t')),
    SEMICOLONS(Evidence.MARK, Separator.SEMICOLON, sample -> CellEvidence.markParts(sample, ';')),
    BARS(Evidence.MARK, Separator.BAR, sample -> CellEvidence.markParts(sample, '|')),
    COMMAS_BELOW_COMMAS(Evidence.HEADING, Separator.COMMA, CellEvidence::commasMatchHeading),
    COMMAS(Evidence.NO_NUMBER, Separator.COMMA, CellEvidence::commasPart),
    BLANKS(Evidence.NO_NUMBER, Separator.BLANK, CellEvidence::blanksPart),
    /** {@code 72,75} as two cells. */
    COMMAS_AMID_DIGITS(Evidence.PLAUSIBLE, Separator.COMMA, DigitEvidence::commasMayPart),
    /** {@code 120 118} as two cells. */
    BLANKS_AMID_DIGITS(Evidence.PLAUSIBLE, Separator.BLANK, DigitEvidence::blanksMayPart),
    ONE_NUMBER_A_LINE(Evidence.PLAUSIBLE, Separator.NONE, DigitEvidence::linesMayBeNumbers);

    private final Evidence evidence;
    private final Separator separator;

    @SuppressWarnings("ImmutableEnumChecker") // Each rule is a function without state.
    private final Predicate<TextSample> rule;

    TextReading(Evidence evidence, Separator separator, Predicate<TextSample> rule) {
        this.evidence = evidence;
        this.separator = separator;
        this.rule = rule;
    }

    Separator separator() {
        return separator;
    }

    static TextReading choose(String file, TextSample sample) {
        for (Evidence evidence : Evidence.values()) {
            List<TextReading> survivors = Arrays.stream(values())
                    .filter(reading ->
                            reading.evidence == evidence && !sample.lines().isEmpty() && reading.rule.test(sample))
                    .toList();
            if (survivors.size() > 1) {
                throw question(file, sample, survivors);
            }
            if (survivors.size() == 1) {
                return survivors.get(0);
            }
        }
        return ONE_NUMBER_A_LINE;
    }

    private static InputException question(String file, TextSample sample, List<TextReading> survivors) {
        SampledLine line = sample.dataWith(survivors.get(0).separator.character()).stream()
                .findFirst()
                .orElse(sample.data().get(0));
        return InputException.at(
                file,
                line.number(),
                InputException.quote(line.raw().strip()) + " can be read in several ways; give "
                        + survivors.stream()
                                .map(reading -> reading.remedy(sample, line))
                                .collect(Collectors.joining(", or ")));
    }

    private String remedy(TextSample sample, SampledLine line) {
        String name = separator.name().toLowerCase(Locale.ROOT);
        if (separator == Separator.NONE) {
            return (line.has(',') ? DigitEvidence.decimalFlags(sample) : "--separator none")
                    + " if a line is one number";
        }
        if (evidence == Evidence.PLAUSIBLE && !DigitEvidence.startWithRowNumbers(sample, separator.character())) {
            boolean isPairs = sample.request().purpose() == Purpose.PAIRS;
            if (isPairs && line.split(separator.character()).size() == 2) {
                return "--columns 1,2 if a line is a pair";
            }
            if (!isPairs && separator == Separator.BLANK) {
                return "--format list if every number is a weight";
            }
        }
        return "--separator " + name + " if " + (name.equals("blank") ? "space" : name) + "s separate the cells";
    }

    /** Why a reading fits, from the strongest reason to the weakest. */
    private enum Evidence {
        /** The text has marks that mean nothing else. */
        SYNTAX,
        /** Every cell ends below the end of its heading. */
        ALIGNMENT,
        /** Every line has as many words as the heading, which has no other separator. */
        EQUAL_WORDS,
        /** The separator is one that no number contains. */
        MARK,
        /** The heading contains the separator too. */
        HEADING,
        /** Without splitting, the lines are not numbers. */
        NO_NUMBER,
        /** The lines may be numbers, so that only their digits and the request can decide. */
        PLAUSIBLE
    }
}
