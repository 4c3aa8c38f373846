package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.scanning.HashComments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The first lines of a text that are neither blank nor comments: the evidence on how to split it. */
final class TextSample {
    private static final int LINES = 5000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int QUOTED_LINES = 100;
    private static final Pattern OPENING_QUOTE = Pattern.compile("(^|[,;|\\s])\"");

    private final List<SampledLine> lines = new ArrayList<>();
    private final ReadRequest request;
    private final int firstData;

    TextSample(List<String> firstLines, ReadRequest request) {
        this.request = request;
        boolean comments = request.table().comments().orElse(true);
        int next = 0;
        while (next < firstLines.size() && lines.size() < LINES) {
            int start = next++;
            String text = Numerals.trim(firstLines.get(start));
            boolean isComment = comments && HashComments.isComment(text) && !text.startsWith("#,");
            if (!text.isEmpty() && !isComment && !MarkdownRows.isFence(text)) {
                next = endOfQuote(firstLines, start);
                // A separator inside quotes does not count, so only whether it is a number matters.
                text = QUOTED.matcher(Numerals.trim(String.join(" ", firstLines.subList(start, next))))
                        .replaceAll(quoted -> Numerals.isNumber(quoted.group().replace("\"", "")) ? "0" : "x");
                lines.add(
                        new SampledLine(start + 1, firstLines.get(start), comments ? HashComments.strip(text) : text));
            }
        }
        int first = 0;
        while (first < lines.size() - 1 && !lines.get(first).holdsNumber()) {
            first++;
        }
        firstData = first;
    }

    ReadRequest request() {
        return request;
    }

    List<SampledLine> lines() {
        return lines;
    }

    /** Returns the lines from the first that holds a number. */
    List<SampledLine> data() {
        return lines.subList(firstData, lines.size());
    }

    List<SampledLine> dataWith(char character) {
        return data().stream().filter(line -> line.has(character)).toList();
    }

    boolean isHeaded() {
        return firstData > 0;
    }

    /** Returns the line above the data, which is empty if there is none. */
    SampledLine heading() {
        return isHeaded() ? lines.get(firstData - 1) : new SampledLine(0, "", "");
    }

    /** Tells whether at least half of the lines of data pass a test. */
    boolean mostly(Predicate<SampledLine> test) {
        return 2 * data().stream().filter(test).count() >= data().size();
    }

    /** Returns the separator that a first line such as {@code sep=;} names. */
    Optional<Separator> declaredSeparator() {
        String first =
                lines.isEmpty() ? "" : lines.get(0).raw().replace("\"", "").toLowerCase(Locale.ROOT);
        return Arrays.stream(Separator.values())
                .filter(separator -> first.startsWith("sep=" + separator.character()))
                .findFirst();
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
}
