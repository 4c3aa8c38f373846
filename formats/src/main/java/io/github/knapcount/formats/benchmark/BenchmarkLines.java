package io.github.knapcount.formats.benchmark;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.WeightCollector;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FieldScanner;
import java.io.IOException;

/** The steps that the benchmark formats share. Each of them announces its number of items, which shows truncation. */
final class BenchmarkLines {
    private static final String PUBLISHED_NAMES = ".*(knapPI_|_l-d_kp_|n_\\d+_c_\\d+_).*|.*\\.kp";

    private final FieldScanner fields;
    private final FileFormat format;
    private final ReadRequest request;

    BenchmarkLines(FieldScanner fields, FileFormat format, ReadRequest request) {
        this.request = request;
        this.fields = fields;
        this.format = format;
    }

    /** Moves to the line that must hold {@code what}. */
    FieldScanner lineWith(String what) throws IOException {
        if (!fields.nextLine()) {
            throw truncated("before " + what);
        }
        return fields;
    }

    /** Reads a line that holds one number. */
    DecimalParser loneNumber(String what) throws IOException {
        DecimalParser number = lineWith(what).number(what);
        fields.endLine(what);
        return number;
    }

    int itemCount() throws IOException {
        return lineWith("the number of items").count("the number of items");
    }

    /** Reads {@code count} lines, each with a number for each of {@code columns}, and keeps the column of weights. */
    Instance.Builder items(int count, int weightColumn, String... columns) throws IOException {
        WeightCollector items = new WeightCollector(fields.file());
        for (int item = 0; item < count; item++) {
            if (!fields.nextLine()) {
                throw truncated("after " + item + " of its " + count + " items");
            }
            for (int column = 0; column < columns.length; column++) {
                DecimalParser number = fields.number(columns[column]);
                if (column == weightColumn) {
                    items.add(number, fields.line());
                }
            }
            fields.endLine(columns[columns.length - 1]);
        }
        return items.builder();
    }

    /** Requires a line end after the last number, where that is the only sign that no digit of it is lost. */
    void requireLineEnd() {
        if (fields.endsAbruptly()) {
            throw fields.error("the last number of this " + format.name() + " file has no line end, so it may be"
                    + " truncated; get the whole file, or add a line end if the number is complete");
        }
    }

    void requireEnd(int count) throws IOException {
        if (fields.nextLine()) {
            throw surplus(count);
        }
    }

    /** Read in another way, a damaged benchmark would have its count and its profits taken for weights. */
    private String otherReadings() {
        return request.format().isPresent() || fields.file().matches(PUBLISHED_NAMES)
                ? ""
                : "; if it is not a benchmark file, give " + request.purpose().remedyForWideLines();
    }

    InputException surplus(int count) {
        return fields.error("this " + format.name() + " file continues after the " + count
                + " items that it declares; correct that number" + otherReadings());
    }

    InputException truncated(String where) {
        return fields.error("this " + format.name() + " file ends " + where + "; get the whole file if it is truncated"
                + otherReadings());
    }
}
