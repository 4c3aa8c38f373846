package io.github.knapcount.formats.list;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.number.DecimalMark;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.Numerals;
import io.github.knapcount.formats.number.WeightCells;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;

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

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        boolean anyLayout = options.format().isPresent();
        WeightCollector items = new WeightCollector(fields.file());
        WeightCells cells = new WeightCells(fields.file(), null, true);
        long lines = 0;
        long firstWideLine = 0;
        while (fields.nextLine()) {
            lines++;
            items.add(next(fields, items, cells), fields.line());
            while (fields.hasField()) {
                items.add(next(fields, items, cells), fields.line());
                firstWideLine = firstWideLine == 0 ? fields.line() : firstWideLine;
            }
            if (firstWideLine != 0 && lines > 1 && !anyLayout) {
                throw InputException.at(
                        fields.file(),
                        firstWideLine,
                        "several numbers on a line; write one weight a line, or give --format list if every number"
                                + " is a weight, or --separator none if blanks group thousands");
            }
        }
        return FileContents.of(fields, this, items.builder());
    }

    /** A long list may start plain and hold another spelling of a number further down. */
    private static DecimalParser next(FieldScanner fields, WeightCollector items, WeightCells cells)
            throws IOException {
        DecimalParser plain = cells.hasDecimalComma() ? null : fields.plainNumber();
        if (plain != null) {
            return plain;
        }
        if (items.hasDecimals()) {
            cells.settle(DecimalMark.POINT, "the lines above have");
        }
        return cells.read(Numerals.trim(fields.word("a weight")), fields.line());
    }
}
