package io.github.knapcount.formats.benchmark;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.math.BigDecimal;

/** {@code n capacity}, then {@code profit weight} lines, and perhaps a line of n flags that mark a best solution. */
public final class PisingerFormat implements FileFormat {
    /** The published files below this size lack their last line end, so only from here on is that a sign of a cut. */
    private static final int LARGE_SET_ITEMS = 100;

    private static final String PUBLISHED_NAMES = "knapPI_[0-9_]+|f\\d+_l-d_kp_[0-9_]+";

    /** Below this, a table's first number is the number of its other rows too often by chance. */
    private static final int TELLING_COUNT = 10;

    @Override
    public String name() {
        return "pisinger";
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.startsLikeBenchmark() && (head.width(0) == 2 || head.isStubNamed(PUBLISHED_NAMES));
    }

    /** Two columns of numbers are far more often pairs, or numbered voters. */
    @Override
    public boolean suits(FileHead head, Purpose purpose) {
        if (purpose == Purpose.ITEMS || purpose == Purpose.SUMS || head.isNamed(PUBLISHED_NAMES)) {
            return true;
        }
        if (purpose == Purpose.PAIRS || !head.first(0).matches("\\d{1,9}")) {
            return false;
        }
        int count = Integer.parseInt(head.first(0));
        long rows = head.text().lines().filter(line -> !line.isBlank()).count() - 1;
        boolean flagged = rows == count + 1L && head.text().strip().matches("(?s).*\\R[01]( +[01]){2}[01 ]*");
        return count >= TELLING_COUNT && (head.isShort() ? rows == count || flagged : rows <= count + 1L);
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        BenchmarkLines lines = new BenchmarkLines(fields, this, options);
        int count = lines.itemCount();
        BigDecimal capacity = fields.number("the capacity").value();
        fields.endLine("the capacity");
        Instance.Builder items = lines.items(count, 1, "the profit", "the weight");
        if (count >= LARGE_SET_ITEMS) {
            lines.requireLineEnd();
        }
        if (fields.nextLine()) {
            skipFlags(fields, lines, count);
        }
        lines.requireEnd(count);
        return FileContents.of(fields, this, items, capacity);
    }

    private static void skipFlags(FieldScanner fields, BenchmarkLines lines, int count) throws IOException {
        int flags = 0;
        while (fields.hasField()) {
            String flag = fields.word("a flag");
            if (!(flag.equals("0") || flag.equals("1")) || ++flags > count) {
                throw lines.surplus(count);
            }
        }
        if (flags < count) {
            throw lines.truncated("after " + flags + " of its " + count + " solution flags");
        }
    }
}
