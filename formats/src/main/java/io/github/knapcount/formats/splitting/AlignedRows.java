package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.scanning.HashComments;
import io.github.knapcount.formats.table.RowSource;
import io.github.knapcount.formats.table.TableRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A data frame as R and pandas print it: each cell ends below the end of its heading, and may contain spaces. */
final class AlignedRows implements RowSource {
    private final TextLines lines;
    private final int headerLine;
    private final List<Integer> ends;
    private final boolean hasComments;
    private final boolean hasRowNames;

    AlignedRows(TextLines lines, TextSample sample) {
        this.lines = lines;
        headerLine = sample.heading().number();
        ends = ends(sample);
        hasRowNames = sample.heading().raw().substring(0, ends.get(0)).isBlank();
        hasComments = sample.request().table().comments().orElse(true);
    }

    /** Where every line has as many words as the heading, spaces alone split it. */
    static boolean fits(TextSample sample) {
        SampledLine heading = sample.heading();
        List<SampledLine> data = sample.data();
        boolean padded = heading.raw().startsWith(" ") || heading.raw().contains("  ");
        return padded
                && data.size() > 1
                && heading.raw().chars().noneMatch(next -> ",;|\t\"".indexOf(next) >= 0)
                && data.stream()
                        .allMatch(line -> line.raw().length() == heading.raw().length()
                                && !line.raw().endsWith(" ")
                                && line.raw().chars().noneMatch(next -> "\t\"#".indexOf(next) >= 0))
                && data.stream()
                        .anyMatch(line -> line.words().size() != heading.words().size())
                && (!data.stream().allMatch(SampledLine::isNumber) || DigitEvidence.startWithRowNumbers(sample, ' '))
                && ends(sample).size() > 1;
    }

    @Override
    public String file() {
        return lines.file();
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.of(Separator.BLANK);
    }

    @Override
    public boolean marksRowNames() {
        return hasRowNames;
    }

    @Override
    public @Nullable TableRow next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = Numerals.trim(line);
            if (hasComments && HashComments.isComment(text)) {
                ShortenedPrint.requireNoSign(file(), lines.number(), text);
            } else if (!MarkdownRows.isFence(text)) {
                return new TableRow(lines.number(), lines.number() < headerLine ? List.of(text) : cells(line));
            }
        }
        return null;
    }

    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end : ends) {
            if (line.length() != ends.get(ends.size() - 1) || (end < line.length() && line.charAt(end) != ' ')) {
                throw lines.error("this line is not aligned with the columns above; save the table as CSV");
            }
            cells.add(Numerals.trim(line.substring(start, end)));
            start = end;
        }
        return lines.number() == headerLine && hasRowNames ? cells.subList(1, cells.size()) : cells;
    }

    private static List<Integer> ends(TextSample sample) {
        String heading = sample.heading().raw();
        BitSet used = new BitSet();
        for (SampledLine line : sample.data()) {
            IntStream.range(0, heading.length())
                    .filter(at -> line.raw().charAt(at) != ' ')
                    .forEach(used::set);
        }
        List<Integer> ends = new ArrayList<>();
        int indent = heading.length() - heading.stripLeading().length();
        int gutter = used.previousClearBit(indent - 1);
        if (gutter > 0 && used.previousSetBit(gutter) >= 0) {
            ends.add(gutter);
        }
        for (int at = indent + 1; at < heading.length(); at++) {
            if (heading.charAt(at - 1) != ' ' && heading.charAt(at) == ' ' && used.get(at - 1) && !used.get(at)) {
                ends.add(at);
            }
        }
        ends.add(heading.length());
        return ends;
    }
}
