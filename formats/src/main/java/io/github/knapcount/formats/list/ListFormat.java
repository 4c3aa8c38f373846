package io.github.knapcount.formats.list;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.number.CellWords;
import io.github.knapcount.formats.number.DecimalMark;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.number.UnfitNumberException;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Plain weights alone: one a line, or all on one line. Several lines of several numbers may be columns, of which only
 * one holds weights, so they are read only if the user names this format.
 */
public final class ListFormat implements FileFormat {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.isPlainList();
    }

    /** A first number that may be a year, or a lone pair, needs the checks for ambiguity that a table gets. */
    @Override
    public boolean suits(FileHead head, Purpose purpose) {
        String first = head.first(0);
        boolean year = head.width(0) == 1 && first.length() == 4 && (first.startsWith("19") || first.startsWith("20"));
        return !(year && head.isShort()) && !(purpose == Purpose.PAIRS && head.width(0) == 2);
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        boolean anyLayout = options.format().isPresent();
        WeightCollector items =
                new WeightCollector(fields.file(), options.table().variables().unlimited());
        WeightCells cells = new WeightCells(null, true);
        cells.expectNoUnit(fields.line());
        Purpose purpose = options.purpose();
        long lastLine = 0;
        long lines = 0;
        long firstWideLine = 0;
        while (fields.nextLine()) {
            lines++;
            lastLine = fields.line();
            items.add(next(fields, items, cells, purpose), fields.line());
            while (fields.hasField()) {
                items.add(next(fields, items, cells, purpose), fields.line());
                firstWideLine = firstWideLine == 0 ? fields.line() : firstWideLine;
            }
            if (firstWideLine != 0 && lines > 1 && !anyLayout) {
                throw InputException.at(
                        fields.file(),
                        firstWideLine,
                        "several numbers on a line; write one per line, or give " + purpose.remedyForWideLines());
            }
        }
        Instance instance = items.builder().capacity(0).build();
        NoteTaker notes = new NoteTaker();
        notes.noteSpelling(cells);
        notes.noteIfLastIsTotal(List.of(instance), lastLine, firstWideLine == 0);
        return FileContents.named(fields.file(), name(), instance, List.of(), Optional.empty(), notes.notes());
    }

    /** A long list may start plain and hold another spelling of a number further down. */
    private static DecimalParser next(FieldScanner fields, WeightCollector items, WeightCells cells, Purpose purpose)
            throws IOException {
        DecimalParser plain = cells.hasDecimalComma() ? null : fields.plainNumber();
        if (plain != null) {
            return plain;
        }
        if (items.hasDecimals()) {
            cells.settle(DecimalMark.POINT, "the lines above have");
        }
        return readSpelled(fields, cells, purpose);
    }

    private static DecimalParser readSpelled(FieldScanner fields, WeightCells cells, Purpose purpose)
            throws IOException {
        String text = Numerals.trim(fields.word("a weight"));
        DecimalParser number;
        try {
            number = cells.read(text, fields.line());
        } catch (UnfitNumberException unfit) {
            throw fields.error(unfit.problem());
        }
        if (number == null) {
            throw fields.error("expected a " + purpose.noun() + " but found " + InputException.quote(text) + "; "
                    + (CellWords.isMissing(text)
                            ? purpose.remedyForMissing()
                            : CellWords.remedyForNoNumber(text, !fields.hasField(), fields.line())));
        }
        return number;
    }
}
