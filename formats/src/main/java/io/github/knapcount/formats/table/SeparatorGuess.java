package io.github.knapcount.formats.table;

import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.HashComments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds what parts the cells of a table from its first lines. Commas and blanks are hard, as numbers hold them too. */
final class SeparatorGuess {
    private static final int LINES = 5000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int QUOTED_LINES = 100;
    private static final Pattern OPENING_QUOTE = Pattern.compile("(^|[,;|\\s])\"");
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");
    private static final Pattern INTEGER_PAIR = Pattern.compile("-?\\d+,\\d+");

    private final String file;
    private final TableOptions options;
    private final List<SampledLine> lines = new ArrayList<>();

    private SeparatorGuess(String file, TableOptions options) {
        this.file = file;
        this.options = options;
    }

    static Separator of(String file, List<String> firstLines, TableOptions options) {
        if (options.separator().isPresent()) {
            return options.separator().get();
        }
        SeparatorGuess guess = new SeparatorGuess(file, options);
        boolean comments = options.comments().orElse(true);
        int next = 0;
        while (next < firstLines.size() && guess.lines.size() < LINES) {
            int start = next++;
            String raw = firstLines.get(start);
            for (Separator separator : Separator.values()) {
                if (guess.lines.isEmpty()
                        && raw.replace("\"", "").toLowerCase(Locale.ROOT).startsWith("sep=" + separator.character())) {
                    return separator;
                }
            }
            String text = Numerals.trim(raw);
            if (!text.isEmpty() && !(comments && HashComments.isComment(text) && !text.startsWith("#,"))) {
                int end = endOfQuote(firstLines, start);
                if (end > next) {
                    text = Numerals.trim(String.join(" ", firstLines.subList(start, end)));
                    next = end;
                }
                // What is quoted holds no separator, so only whether it is a number matters.
                text = QUOTED.matcher(text)
                        .replaceAll(quoted -> Numerals.isNumber(quoted.group().replace("\"", "")) ? "0" : "x");
                guess.lines.add(new SampledLine(start + 1, comments ? HashComments.strip(text) : text));
            }
        }
        return guess.lines.isEmpty() ? Separator.NONE : guess.choose();
    }

    /** Returns the index after the last line of a row, in which a quoted cell may go on for several lines. */
    private static int endOfQuote(List<String> lines, int start) {
        String first = lines.get(start);
        if (hasOddQuotes(first) && OPENING_QUOTE.matcher(first).find()) {
            for (int i = start + 1; i < Math.min(lines.size(), start + QUOTED_LINES); i++) {
                if (hasOddQuotes(lines.get(i))) {
                    return i + 1;
                }
            }
        }
        return start + 1;
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(next -> next == '"').count() % 2 == 1;
    }

    private Separator choose() {
        int first = 0;
        while (first < lines.size() - 1 && !lines.get(first).holdsNumber()) {
            first++;
        }
        List<SampledLine> data = lines.subList(first, lines.size());
        SampledLine heading = first == 0 ? new SampledLine(0, "") : lines.get(first - 1);
        if (isBlankTable(heading, data)) {
            return Separator.BLANK;
        }
        for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR)) {
            if (parts(separator, data, heading)) {
                return separator;
            }
        }
        List<SampledLine> withCommas =
                data.stream().filter(line -> line.has(',')).toList();
        boolean headingHasCommas = heading.has(',') && !withCommas.isEmpty();
        if (headingHasCommas
                || (!withCommas.isEmpty()
                        && 2 * withCommas.size() >= data.size()
                        && commaParts(data, withCommas, heading))) {
            return Separator.COMMA;
        }
        if (2
                        * data.stream()
                                .filter(line -> CellWords.isQuantity(line.text()) && line.isOneValue())
                                .count()
                < data.size()) {
            return data.stream().anyMatch(line -> line.words().size() > 1) ? Separator.BLANK : Separator.NONE;
        }
        return blanksPart(data, heading) ? Separator.BLANK : Separator.NONE;
    }

    /** Tells whether the header has only blanks between its words, and each row has as many words, with a number. */
    private static boolean isBlankTable(SampledLine heading, List<SampledLine> data) {
        int width = heading.words().size();
        return width > 1
                && heading.text().chars().noneMatch(next -> ",;|\t".indexOf(next) >= 0)
                && data.stream()
                        .map(SampledLine::words)
                        .allMatch(
                                words -> words.size() == width && words.stream().anyMatch(Numerals::isNumber));
    }

    private static boolean parts(Separator separator, List<SampledLine> data, SampledLine heading) {
        List<SampledLine> parted =
                data.stream().filter(line -> line.has(separator.character())).toList();
        boolean headed = heading.has(separator.character());
        if (separator == Separator.TAB
                && parted.stream().anyMatch(line -> line.text().contains("\t\t"))
                && !headed
                && parted.stream().map(line -> line.words().size()).distinct().count() == 1
                && parted.stream()
                                .map(line -> line.split('\t').size())
                                .distinct()
                                .count()
                        > 1) {
            return false;
        }
        return headed
                || (2 * parted.size() >= data.size()
                        && parted.stream()
                                .anyMatch(line -> line.split(separator.character()).stream()
                                        .anyMatch(CellWords::isQuantity)));
    }

    /** Decides for a file in which most rows hold commas and no header does. */
    private boolean commaParts(List<SampledLine> data, List<SampledLine> withCommas, SampledLine heading) {
        if (2
                        * withCommas.stream()
                                .filter(line -> Numerals.isNumber(line.text()))
                                .count()
                > withCommas.size()) {
            return commaPartsNumbers(data, withCommas, heading);
        }
        if (withCommas.stream().allMatch(line -> line.words().size() > 1 && line.hasCommasOnlyInNumbers())) {
            if (heading.number() > 0
                    || withCommas.size() < data.size()
                    || data.stream().allMatch(SampledLine::isAllNumbers)) {
                return false;
            }
            throw ambiguous(withCommas.get(0), "comma", "blank");
        }
        SampledLine only = data.get(0);
        if (data.size() == 1
                && only.text().contains(", ")
                && only.words().stream().anyMatch(word -> word.matches(".*\\d,\\d.*"))) {
            throw InputException.at(
                    file,
                    only.number(),
                    "some commas may belong to numbers; part the weights by semicolons, or give --separator comma");
        }
        return true;
    }

    /** Decides for lines such as {@code 1,5}, which are one number or two. */
    private boolean commaPartsNumbers(List<SampledLine> data, List<SampledLine> withCommas, SampledLine heading) {
        if (heading.number() > 0 || withCommas.size() < data.size()) {
            return data.size() == 1 && data.get(0).text().matches("[1-9]\\d\\d(,[1-9]\\d\\d){2,}+");
        }
        if (options.nameColumn().isPresent() || options.columns().stream().anyMatch(column -> !column.equals("1"))) {
            return true;
        }
        if (options.decimal().isPresent()) {
            return false;
        }
        SampledLine first = data.get(0);
        if (data.size() == 1 && first.text().matches("[1-9]\\d\\d(,[1-9]\\d\\d){2,}+")) {
            return true;
        }
        if (data.size() == 1 || !options.columns().isEmpty() || looksLikeTwoColumns(data)) {
            throw InputException.at(
                    file,
                    first.number(),
                    InputException.quote(first.text())
                            + " may be one number or several; give --decimal comma or --decimal point if it is one, or else --separator comma");
        }
        return false;
    }

    /** Row numbers before the comma suggest columns. So do trailing zeros that do not pad to a fixed length. */
    private static boolean looksLikeTwoColumns(List<SampledLine> data) {
        if (!data.stream().allMatch(line -> INTEGER_PAIR.matcher(line.text()).matches())) {
            return false;
        }
        int origin = data.get(0).text().startsWith("0,") ? 0 : 1;
        boolean numbered = data.size() > 2;
        for (int i = 0; i < data.size(); i++) {
            numbered &= data.get(i).text().startsWith((origin + i) + ",");
        }
        List<String> tails = data.stream().map(line -> line.split(',').get(1)).toList();
        return numbered
                || (tails.stream().map(String::length).distinct().count() > 1
                        && tails.stream().anyMatch(tail -> tail.length() > 1 && tail.endsWith("0")));
    }

    /** Decides for a file in which most lines could be one number, such as {@code 1 200}. */
    private boolean blanksPart(List<SampledLine> data, SampledLine heading) {
        List<SampledLine> spaced = data.stream()
                .filter(line -> line.words().size() > 1 && Numerals.isNumber(line.text()))
                .toList();
        if (spaced.isEmpty() || spaced.stream().anyMatch(line -> line.text().contains(" 0") || line.has(','))) {
            return false;
        }
        boolean even = data.stream().map(line -> line.words().size()).distinct().count() == 1;
        if (even && heading.number() > 0) {
            return heading.words().size() == spaced.get(0).words().size() || data.size() == 1;
        }
        if (even && options.decimal().isEmpty()) {
            return true;
        }
        if (options.decimal().isEmpty()
                && heading.number() == 0
                && 2 * spaced.size() >= data.size()
                && spaced.stream().allMatch(line -> line.words().get(0).length() == 3)) {
            throw InputException.at(
                    file,
                    spaced.get(0).number(),
                    "several numbers on a line, or one with grouped thousands; give --format list"
                            + " if every number is a weight, or else --separator none");
        }
        return false;
    }

    private InputException ambiguous(SampledLine line, String one, String other) {
        return InputException.at(
                file,
                line.number(),
                InputException.quote(line.text()) + " can be split in two ways; give --separator " + one
                        + " or --separator " + other);
    }

    private record SampledLine(int number, String text) {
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

        /** A title such as "Votes in 2020" holds a number too, but does not start or end with a plain weight. */
        boolean holdsNumber() {
            List<String> words = words();
            String last = words.get(words.size() - 1);
            return Arrays.stream(text.split("[,;|\t]")).map(Numerals::trim).anyMatch(CellWords::isQuantity)
                    || (words.stream().anyMatch(Numerals::isNumber)
                            && !CellWords.isYear(last)
                            && !CellWords.isYear(words.get(0)));
        }

        boolean isOneValue() {
            return Numerals.isNumber(text)
                    || words().stream().filter(Numerals::isNumber).count() < 2;
        }

        boolean isAllNumbers() {
            return words().stream().allMatch(Numerals::isNumber);
        }

        boolean hasCommasOnlyInNumbers() {
            return words().stream().allMatch(word -> word.indexOf(',') < 0 || Numerals.isNumber(word));
        }
    }
}
