package io.github.knapcount.formats.splitting;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import io.github.knapcount.formats.scanning.HashComments;
import io.github.knapcount.formats.table.CellType;
import io.github.knapcount.formats.table.RowSource;
import io.github.knapcount.formats.table.TableRow;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose cells are separated by one character, split by FastCSV, without comments, fences and a {@code sep=} line.
 */
final class SeparatedRows implements RowSource {
    private final String file;
    private final Separator separator;
    private final boolean hasComments;
    private final boolean commentsAreCertain;
    private final RowCollector cells = new RowCollector();
    private final Iterator<TableRow> parsed;
    private boolean started;
    private boolean ended;

    SeparatedRows(String file, TableText text, Separator separator, TableOptions options) {
        this.file = file;
        this.separator = separator;
        hasComments = options.comments().orElse(true);
        commentsAreCertain = options.comments().isPresent();
        if (separator == Separator.BLANK) {
            text.readTabsAsBlanks();
        }
        parsed = CsvReader.builder()
                .fieldSeparator(separator.character())
                .commentStrategy(hasComments ? CommentStrategy.READ : CommentStrategy.NONE)
                .trimWhitespacesAroundQuotes(separator != Separator.BLANK && separator != Separator.TAB)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(InputLimits.CELL_LENGTH)
                .build(cells, text)
                .iterator();
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.of(separator);
    }

    @Override
    public @Nullable TableRow next() {
        if (ended) {
            return null;
        }
        try {
            TableRow row = parsed.next();
            ended = row.cell(0).equals(TableText.END);
            return ended ? null : row;
        } catch (CsvParseException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException || cause instanceof UncheckedIOException) {
                    throw (RuntimeException) cause;
                }
                if (cause instanceof OutOfMemoryError full) {
                    throw full;
                }
            }
            throw cells.error("a quote is unclosed or followed by text, or a cell is longer than the limit of "
                    + InputLimits.CELL_LENGTH
                    + " characters; close the quote, and double any quote inside a quoted cell");
        }
    }

    /** Builds each row, or none for one that is skipped. */
    private final class RowCollector extends AbstractBaseCsvCallbackHandler<TableRow> {
        private List<String> row = new ArrayList<>();
        private List<CellType> types = List.of();
        private int length;
        private boolean filled;
        private boolean inComment;
        private boolean commented;

        @Override
        protected void handleBegin(long line) {
            row = new ArrayList<>();
            types = List.of();
            length = 0;
            filled = false;
            inComment = false;
            commented = false;
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int size, boolean quoted) {
            length += size + 1;
            if (row.size() == InputLimits.ROW_CELLS || length > InputLimits.ROW_LENGTH) {
                throw error("this row is past the limit of " + InputLimits.ROW_CELLS + " cells or "
                        + InputLimits.ROW_LENGTH + " characters; write one weight per line");
            }
            String cell = Numerals.trim(new String(text, offset, size));
            if (quoted && cell.endsWith(TableText.END)) {
                throw error("a quote is never closed; close it, or remove it");
            }
            if (hasComments && !quoted && cell.indexOf('#') >= 0) {
                boolean trailing =
                        separator == Separator.BLANK && !(cell.length() > 1 && Character.isDigit(cell.charAt(1)));
                inComment |= (row.isEmpty() || trailing) && HashComments.isComment(cell);
                String bare = HashComments.strip(cell);
                cell = separator == Separator.NONE || Numerals.isNumber(bare) ? bare : cell;
            }
            if (!inComment && (quoted || !cell.isEmpty() || separator != Separator.BLANK)) {
                if (quoted) {
                    markQuoted();
                }
                row.add(cell);
                // Data frames write a missing value as "" if it is alone in its row.
                filled |= !cell.isEmpty() || (quoted && separator == Separator.NONE);
            }
        }

        private void markQuoted() {
            types = types.isEmpty() ? new ArrayList<>() : types;
            while (types.size() < row.size()) {
                types.add(CellType.WRITTEN);
            }
            types.add(CellType.QUOTED);
        }

        @Override
        protected void handleComment(char[] text, int offset, int size) {
            String line = "#" + new String(text, offset, size);
            ShortenedPrint.requireNoSign(file, getStartingLineNumber(), line);
            boolean firstCellIsHash = size > 0 && text[offset] == separator.character() && separator != Separator.BLANK;
            boolean isRow = !HashComments.isComment(line) || (firstCellIsHash && !started && !commentsAreCertain);
            commented = !isRow && size > 0 && !Character.isWhitespace(text[offset]);
            if (isRow || commented) {
                String between =
                        separator == Separator.BLANK ? " +" : Pattern.quote(String.valueOf(separator.character()));
                row = Arrays.stream(line.split(between, -1))
                        .map(cell -> Numerals.trim(cell.replace("\"", "")))
                        .toList();
                filled = isRow || row.size() > 1;
            }
        }

        @Override
        protected @Nullable TableRow buildRecord() {
            if (!filled || (!started && row.get(0).regionMatches(true, 0, "sep=", 0, 4))) {
                return null;
            }
            if (row.size() == 1 && MarkdownRows.isFence(row.get(0))) {
                return null;
            }
            if (row.get(0).startsWith("[")) {
                ShortenedPrint.requireNoSign(file, getStartingLineNumber(), String.join(" ", row));
            }
            started |= !commented;
            return new TableRow(getStartingLineNumber(), row, types, commented);
        }

        InputException error(String problem) {
            return InputException.at(file, Math.max(1, getStartingLineNumber()), problem);
        }
    }
}
