package io.github.knapcount.formats;

import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions.LineRange;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.number.DecimalMark;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about a file. Whatever is left open is detected, or else the file is refused. Immutable: each
 * {@code with} method returns a changed copy. Any option other than the format and the instance causes the file to be
 * read as a table.
 *
 * @since 0.2.0
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(new ReadRequest(Optional.empty(), OptionalInt.empty()));

    private final ReadRequest request;

    private ReadOptions(ReadRequest request) {
        this.request = request;
    }

    /** Returns the options that leave everything to be detected. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Names the format: {@code list}, {@code table}, {@code opb}, {@code pisinger}, {@code pisinger-csv},
     * {@code jooken} or {@code kplib}.
     *
     * @throws IllegalArgumentException if no format has this name
     */
    public ReadOptions withFormat(String name) {
        List<String> known = new InstanceReader().formatNames();
        if (!known.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown format " + InputException.quote(name) + "; choose from " + String.join(", ", known));
        }
        return with(choices -> choices.format = Optional.of(name));
    }

    /**
     * Chooses one of the instances of a file that contains several.
     *
     * @param number counted from 1
     * @throws IllegalArgumentException if the number is below 1
     */
    public ReadOptions withInstance(int number) {
        if (number < 1) {
            throw new IllegalArgumentException("there is no instance " + number + "; they are counted from 1");
        }
        return with(choices -> choices.instance = OptionalInt.of(number));
    }

    /** Chooses a workbook's sheet by its name, or else by its number from 1 among those that are not hidden. */
    public ReadOptions withSheet(String sheet) {
        return with(choices -> choices.sheet = Optional.of(sheet));
    }

    /** Leaves out the rows of a sheet that are hidden or filtered out. By default they are refused. */
    public ReadOptions withHiddenRowsSkipped() {
        return with(choices -> choices.keepHiddenRows = Optional.of(false));
    }

    /** Reads the rows of a sheet that are hidden or filtered out. By default they are refused. */
    public ReadOptions withHiddenRowsKept() {
        return with(choices -> choices.keepHiddenRows = Optional.of(true));
    }

    /** Chooses the column of weights by its name, or else by its number from 1, such as {@code "2"}. */
    public ReadOptions withColumn(String column) {
        return with(choices -> choices.columns = List.of(List.of(column)));
    }

    /** Chooses the column of names by its name, or else by its number from 1. */
    public ReadOptions withNameColumn(String column) {
        return with(choices -> choices.nameColumn = Optional.of(column));
    }

    /**
     * Sets the character that separates the cells of a row.
     *
     * @throws IllegalArgumentException unless it is a comma, a semicolon, a tab, a vertical bar or a space
     */
    public ReadOptions withSeparator(char separator) {
        for (Separator known : Separator.values()) {
            if (known != Separator.NONE && known.character() == separator) {
                return with(choices -> choices.separator = Optional.of(known));
            }
        }
        throw new IllegalArgumentException(InputException.quote(String.valueOf(separator))
                + " is not a separator; give a comma, a semicolon, a tab, a vertical bar or a space");
    }

    /** Reads each line as one cell, so that spaces and commas may be thousands separators. */
    public ReadOptions withoutSeparator() {
        return with(choices -> choices.separator = Optional.of(Separator.NONE));
    }

    /**
     * Sets the decimal mark. The other of the two marks may then be a thousands separator.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException(
                    InputException.quote(String.valueOf(mark)) + " is not a decimal mark; give a point or a comma");
        }
        return with(choices -> choices.decimal = Optional.of(mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA));
    }

    /** Says whether the first row names the columns. */
    public ReadOptions withHeader(boolean header) {
        return with(choices -> choices.header = Optional.of(header));
    }

    /**
     * Says which column has no heading if the header is one cell shorter than the rows: the first, which contains row
     * names, or else the last.
     */
    public ReadOptions withRowNames(boolean rowNames) {
        return with(choices -> choices.rowNames = Optional.of(rowNames));
    }

    /** Says whether a line that starts with {@code #} is a comment. */
    public ReadOptions withComments(boolean comments) {
        return with(choices -> choices.comments = Optional.of(comments));
    }

    /** Leaves out a row whose weight is empty or NA. By default it is refused. */
    public ReadOptions withMissingSkipped() {
        return with(choices -> choices.missing = Optional.of(Missing.SKIP));
    }

    /** Reads a weight that is empty or NA as 0. By default it is refused. */
    public ReadOptions withMissingAsZero() {
        return with(choices -> choices.missing = Optional.of(Missing.ZERO));
    }

    /** Leaves out a row that looks like a total, a mean or another summary. By default it is refused. */
    public ReadOptions withTotalsSkipped() {
        return with(choices -> choices.keepTotals = Optional.of(false));
    }

    /** Reads a row that looks like a total as an item. By default it is refused. */
    public ReadOptions withTotalsKept() {
        return with(choices -> choices.keepTotals = Optional.of(true));
    }

    /** Allows rows of unequal length, whose cells are counted from the left. */
    public ReadOptions withRaggedRows() {
        return with(choices -> choices.ragged = true);
    }

    /**
     * Leaves out these lines, besides any that are left out already.
     *
     * @param first counted from 1
     * @param last included
     * @throws IllegalArgumentException unless {@code 1 <= first <= last}
     */
    public ReadOptions withIgnoredLines(long first, long last) {
        if (first < 1 || last < first) {
            throw new IllegalArgumentException(
                    first + " to " + last + " is not a range of lines; count from 1, and give the lower first");
        }
        return with(choices -> choices.ignoredLines.add(new LineRange(first, last)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions options && request.equals(options.request);
    }

    @Override
    public int hashCode() {
        return request.hashCode();
    }

    /** Returns a summary for people, such as {@code ReadOptions[column=kg, missing=skip]}. */
    @Override
    public String toString() {
        return "ReadOptions[" + new ReadChoices(request) + "]";
    }

    ReadRequest request() {
        return request;
    }

    private ReadOptions with(Consumer<ReadChoices> change) {
        ReadChoices choices = new ReadChoices(request);
        change.accept(choices);
        return new ReadOptions(choices.toRequest());
    }
}
