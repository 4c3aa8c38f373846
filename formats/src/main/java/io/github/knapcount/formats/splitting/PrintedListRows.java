package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.HashComments;
import io.github.knapcount.formats.table.RowSource;
import io.github.knapcount.formats.table.TableRow;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list as programs print it, such as {@code [4, 4, 2]}, {@code c(4, 2)} or R's {@code [1] 4 2}: one row per number.
 */
final class PrintedListRows implements RowSource {
    private static final Pattern OPENING =
            Pattern.compile("(?:[\\w.]++\\h*+(?:=|<-)\\h*+)?((?:np\\.|numpy\\.)?array\\(\\[|c\\(|[\\[({])");
    private static final Pattern POSITION = Pattern.compile("\\[(\\d{1,9})]\\h++");
    private static final Pattern ELEMENT = Pattern.compile("[,;]|\"[^\"]*+\"|[^,;\\h]++");
    private static final Pattern MIXED_COMMAS = Pattern.compile("\\d,\\d");

    private final TextLines lines;
    private final boolean positioned;
    private Matcher elements = ELEMENT.matcher("");
    private @Nullable String closing;
    private boolean closed;
    private long count;
    private boolean awaitsElement = true;
    private String separator = "";

    PrintedListRows(TextLines lines, TextSample sample) {
        this.lines = lines;
        positioned = isPositioned(sample);
    }

    static boolean fits(TextSample sample) {
        SampledLine first = sample.lines().get(0);
        Matcher opening = OPENING.matcher(first.text());
        if (isPositioned(sample) || !opening.lookingAt()) {
            return isPositioned(sample);
        }
        // A title or a name may start with a bracket too, and (3.25) is a number.
        String rest = first.text().substring(opening.end()).strip();
        int end = rest.indexOf(closingOf(opening.group(1)));
        boolean isWhole = end < 0
                ? !sample.lines().stream().skip(1).anyMatch(line -> line.text().startsWith(opening.group(1)))
                : sample.lines().size() == 1 && rest.substring(end).matches("[\\])};]++");
        return isWhole
                && (rest.isEmpty() || !Character.isLetter(rest.charAt(0)) || rest.contains(","))
                && (!first.isNumber() || first.split(',').size() > 2);
    }

    @Override
    public String file() {
        return lines.file();
    }

    @Override
    public Optional<Boolean> startsWithHeader() {
        return Optional.of(false);
    }

    @Override
    public boolean hasOneRowALine() {
        return false;
    }

    @Override
    public @Nullable TableRow next() {
        while (true) {
            while (!elements.find()) {
                if (!nextLine()) {
                    return null;
                }
            }
            String element = elements.group();
            if (!element.equals(",") && !element.equals(";")) {
                if (!awaitsElement) {
                    requireSeparator(" ");
                }
                awaitsElement = false;
                return row(element.replaceAll("^[\"'](.*)[\"']$", "$1"));
            }
            requireSeparator(element);
            if (awaitsElement) {
                return row("");
            }
            awaitsElement = true;
        }
    }

    private TableRow row(String element) {
        if (element.equals("...") || element.equals("\u2026")) {
            throw lines.error("numbers were left out here; print the whole list");
        }
        count++;
        return new TableRow(lines.number(), List.of(element));
    }

    private void requireSeparator(String found) {
        if (!separator.isEmpty() && !separator.equals(found)) {
            throw mixedSeparators();
        }
        separator = found;
    }

    private InputException mixedSeparators() {
        return lines.error(
                "this list separates its numbers in several ways, so a comma or a space may belong to a number;"
                        + " write one number per line, without brackets");
    }

    private boolean nextLine() {
        String raw = lines.next();
        if (raw == null) {
            if (!positioned && !closed) {
                throw new InputException(
                        file() + " ends before its list is closed; get the whole file if it is truncated");
            }
            elements = ELEMENT.matcher("");
            return false;
        }
        String line = HashComments.strip(Numerals.trim(raw));
        boolean isBlank = HashComments.isComment(line) || MarkdownRows.isFence(line);
        String listed = isBlank ? "" : positioned ? afterPosition(line) : withinBrackets(line);
        if (listed.contains(", ") && MIXED_COMMAS.matcher(listed).find()) {
            throw mixedSeparators();
        }
        elements = ELEMENT.matcher(listed);
        return true;
    }

    private String afterPosition(String line) {
        Matcher position = POSITION.matcher(line);
        if (!position.lookingAt() || Long.parseLong(position.group(1)) != count + 1) {
            throw lines.error("expected this line to start with [" + (count + 1) + "]; print one whole vector");
        }
        return line.substring(position.end());
    }

    private String withinBrackets(String line) {
        String rest = line;
        if (closing == null) {
            Matcher opening = OPENING.matcher(line);
            if (!opening.lookingAt()) {
                throw lines.error("expected a list in brackets; write one number per line");
            }
            closing = closingOf(opening.group(1));
            rest = line.substring(opening.end());
        }
        int end = rest.indexOf(closing);
        if (closed || rest.contains("[") || (end >= 0 && !rest.substring(end).matches("[\\])};]++"))) {
            throw lines.error("this is more than one flat list; write one row per line, without brackets");
        }
        closed = end >= 0;
        return closed ? rest.substring(0, end) : rest;
    }

    private static boolean isPositioned(TextSample sample) {
        SampledLine first = sample.lines().get(0);
        // One number a line after [1], [2] and so on is a table, whose names these are.
        return first.text().startsWith("[1] ")
                && first.words().size() > 2
                && first.words().stream().skip(1).allMatch(CellWords::isValue);
    }

    private static String closingOf(String opening) {
        return opening.endsWith("[") ? "]" : opening.endsWith("(") ? ")" : "}";
    }
}
