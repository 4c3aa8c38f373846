package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputLimits;
import io.github.knapcount.formats.table.RowSource;
import io.github.knapcount.formats.table.TableRow;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a Markdown table, or of one drawn with bars and dashes, without the text around it. */
final class MarkdownRows implements RowSource {
    private static final Pattern RULE = Pattern.compile("(?=.*[|+])(?=.*(--|:-|-:|\\|-\\|))[-|+:= \t]++");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,2}|`)(.+)\\1");

    private final TextLines lines;
    private final NoteTaker notes;
    private final int firstLine;
    private final boolean headed;
    private long lastTableLine;
    private boolean ruled;

    MarkdownRows(TextLines lines, TextSample sample, NoteTaker notes) {
        this.lines = lines;
        this.notes = notes;
        int rule = firstRule(sample);
        headed = rule > 0 && sample.lines().get(rule - 1).has('|');
        firstLine = sample.lines().get(headed ? rule - 1 : rule).number();
    }

    static boolean fits(TextSample sample) {
        int rule = firstRule(sample);
        return rule >= 0
                && rule + 1 < sample.lines().size()
                && sample.lines().get(rule + 1).has('|')
                && sample.lines().stream()
                                .limit(rule)
                                .filter(line -> line.has('|'))
                                .count()
                        < 2;
    }

    static boolean isFence(String line) {
        return line.startsWith("```") || line.startsWith("~~~");
    }

    @Override
    public String file() {
        return lines.file();
    }

    @Override
    public Optional<Boolean> startsWithHeader() {
        return headed ? Optional.of(true) : Optional.empty();
    }

    @Override
    public @Nullable TableRow next() {
        for (String raw = lines.next(); raw != null; raw = lines.next()) {
            String line = Numerals.trim(raw);
            boolean adjoins = lastTableLine > 0 && lines.number() == lastTableLine + 1;
            if (RULE.matcher(line).matches()) {
                requireOneTable(line);
                lastTableLine = lines.number();
            } else if (lines.number() >= firstLine
                    && (line.contains("|") || (adjoins && !isFence(line) && !line.startsWith("#")))) {
                lastTableLine = lines.number();
                List<String> cells = cells(line);
                // A header may be empty, since Markdown requires one.
                if (lines.number() == firstLine || cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    return new TableRow(lines.number(), cells);
                }
            } else if (!isFence(line)) {
                notes.skip(Reason.TEXT, lines.number());
            }
        }
        return null;
    }

    /** A drawn table has rules with corners, and may have one below every row. */
    private void requireOneTable(String rule) {
        if (ruled && !rule.contains("+")) {
            throw lines.error("a second table starts here; keep one, or leave out the lines of the other with"
                    + " --ignore-lines");
        }
        ruled = true;
    }

    private List<String> cells(String line) {
        int end = line.endsWith("|") && !line.endsWith("\\|") ? line.length() - 1 : line.length();
        String inner = line.substring(Math.min(end, line.startsWith("|") ? 1 : 0), end);
        String[] cells = BAR.split(inner, InputLimits.ROW_CELLS + 1);
        if (cells.length > InputLimits.ROW_CELLS) {
            throw lines.error(
                    "this row is past the limit of " + InputLimits.ROW_CELLS + " cells; write one weight per line");
        }
        return Arrays.stream(cells).map(MarkdownRows::plain).toList();
    }

    private static String plain(String cell) {
        String text = Numerals.trim(cell).replace("\\|", "|").replace("\\$", "$");
        Matcher emphasis = EMPHASIS.matcher(text);
        return emphasis.matches() ? emphasis.group(2) : text;
    }

    private static int firstRule(TextSample sample) {
        return IntStream.range(0, sample.lines().size())
                .filter(i -> RULE.matcher(sample.lines().get(i).text()).matches())
                .findFirst()
                .orElse(-1);
    }
}
