package io.github.knapcount.formats;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.ColumnHeading;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.text.Printable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The contents of a file. Immutable.
 *
 * <p>Not every file asks how many subsets weigh at most a capacity. So there are three ways to an {@link Instance}, and
 * each refuses a file that it would misrepresent: {@link #instance()}, {@link #instance(BigDecimal)} and
 * {@link #equality()}.
 *
 * @since 0.2.0
 */
public final class InstanceFile {
    private final FileContents contents;

    InstanceFile(FileContents contents) {
        this.contents = contents;
    }

    /**
     * Returns the items under the file's own capacity.
     *
     * @throws IllegalStateException if the file states no capacity, or contains an equality
     */
    public Instance instance() {
        if (contents.isEquality()) {
            throw misuse("contains an equality; pass equality() to countEqual");
        }
        if (!contents.statesCapacity()) {
            throw misuse("states no capacity; give one to instance(capacity)");
        }
        return contents.instance();
    }

    /**
     * Returns the items under this capacity, which overrides any that the file states.
     *
     * @throws IllegalStateException if the file is an OPB constraint, whose weights mean nothing under another capacity
     */
    public Instance instance(BigDecimal capacity) {
        if (contents.isConstraint()) {
            throw misuse("is a constraint, which takes no other capacity; use "
                    + (contents.isEquality() ? "equality()" : "instance()"));
        }
        return contents.instance().withCapacity(capacity);
    }

    /**
     * Returns the instance whose subsets must weigh exactly the capacity, for {@code Knapcount.countEqual}.
     *
     * @throws IllegalStateException if the file contains no equality
     */
    public Instance equality() {
        if (!contents.isEquality()) {
            throw misuse(
                    "contains no equality; use " + (contents.statesCapacity() ? "instance()" : "instance(capacity)"));
        }
        return contents.instance();
    }

    /** Tells whether the file asks for the subsets that weigh exactly the capacity. */
    public boolean isEquality() {
        return contents.isEquality();
    }

    /** Returns the capacity, if the file states one. Lists and tables do not. */
    public Optional<BigDecimal> capacity() {
        return contents.statesCapacity() ? Optional.of(contents.instance().capacity()) : Optional.empty();
    }

    /**
     * Returns the weights in the file's order, all with the same number of decimals. Those of an OPB file are one per
     * variable, after its constraint is rewritten with {@code <=} or {@code =} and without negated variables.
     */
    public List<BigDecimal> weights() {
        return new WeightList(contents.instance());
    }

    /** Returns a name for each item, as the file spells it, or an empty list if the file has no names. */
    public List<String> names() {
        return Collections.unmodifiableList(contents.names());
    }

    /**
     * Returns the text above the weights, if a row was read as a header. No rule can distinguish the header
     * {@code Team,pts} from the damaged item {@code Ann,abc}, so show this to whoever wrote the file, or use
     * {@link ReadOptions#withHeader}.
     */
    public Optional<String> heading() {
        return contents.heading().map(ColumnHeading::text);
    }

    /** Returns how many rows were left out, other than the header, blank rows and remarks. */
    public long skippedRows() {
        return contents.notes().skippedRows();
    }

    /** Returns sentences for whoever wrote the file: which rows were left out and why, and what may surprise them. */
    public List<String> notices() {
        return Stream.concat(
                        contents.notes().skipped().stream().map(rows -> "skipped " + rows.describe()),
                        contents.notes().notices().stream())
                .toList();
    }

    /** Returns the name of the format that was read, as {@link ReadOptions#withFormat} takes it. */
    public String format() {
        return contents.format();
    }

    /** Returns a summary for people, such as {@code parcels.csv (table): 3 items, no capacity}. */
    @Override
    public String toString() {
        int size = contents.instance().size();
        String relation = contents.isEquality() ? "sum exactly " : "sum at most ";
        return Printable.of(contents.file()) + " (" + format() + "): " + size + (size == 1 ? " item, " : " items, ")
                + capacity().map(value -> relation + value.toPlainString()).orElse("no capacity");
    }

    private IllegalStateException misuse(String problem) {
        return new IllegalStateException(contents.file() + " " + problem);
    }
}
