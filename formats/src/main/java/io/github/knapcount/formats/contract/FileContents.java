package io.github.knapcount.formats.contract;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.variables.ItemTraits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The contents of a file.
 *
 * @param instance the items, under the file's capacity if it states one and else under 0
 * @param names one per item, as the file spells them, or none if the file has no names
 * @param isConstraint whether the file is a constraint on variables, whose weights mean nothing under another capacity
 * @param isEquality whether the file asks for subsets that weigh exactly the capacity
 * @param heading that of the weights, if a row was read as a header
 * @param notes what an answer has to say about the reading
 * @param traits what the file says about its items besides their weights
 * @param least the least sum that a constraint admits, if it is a range
 * @param labels the groups of the rows, if the request asks for them
 */
public record FileContents(
        String file,
        String format,
        Instance instance,
        boolean statesCapacity,
        List<String> names,
        boolean isConstraint,
        boolean isEquality,
        Optional<ColumnHeading> heading,
        ReadingNotes notes,
        ItemTraits traits,
        Optional<BigDecimal> least,
        RowLabels labels) {

    public FileContents(String file, String format, Instance instance, boolean statesCapacity, List<String> names) {
        this(
                file,
                format,
                instance,
                statesCapacity,
                names,
                false,
                false,
                Optional.empty(),
                ReadingNotes.NONE,
                new ItemTraits(),
                Optional.empty(),
                RowLabels.NONE);
    }

    public static FileContents named(
            String file,
            String format,
            Instance items,
            List<String> names,
            Optional<ColumnHeading> heading,
            ReadingNotes notes) {
        return new FileContents(
                file,
                format,
                items,
                false,
                names,
                false,
                false,
                heading,
                notes,
                new ItemTraits(),
                Optional.empty(),
                RowLabels.NONE);
    }

    public static FileContents of(FieldScanner fields, FileFormat format, Instance.Builder items, BigDecimal capacity) {
        return new FileContents(
                fields.file(), format.name(), items.capacity(capacity).build(), true, List.of());
    }

    public FileContents with(ItemTraits newTraits) {
        return new FileContents(
                file,
                format,
                instance,
                statesCapacity,
                names,
                isConstraint,
                isEquality,
                heading,
                notes,
                newTraits,
                least,
                labels);
    }

    public FileContents with(ReadingNotes newNotes, RowLabels newLabels) {
        return new FileContents(
                file,
                format,
                instance,
                statesCapacity,
                names,
                isConstraint,
                isEquality,
                heading,
                newNotes,
                traits,
                least,
                newLabels);
    }
}
