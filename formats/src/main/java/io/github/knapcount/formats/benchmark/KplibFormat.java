package io.github.knapcount.formats.benchmark;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.math.BigDecimal;

/** A line with n, a line with the capacity, then {@code profit weight} lines. */
public final class KplibFormat implements FileFormat {
    @Override
    public String name() {
        return "kplib";
    }

    @Override
    public boolean recognises(FileHead head) {
        if (!head.startsLikeBenchmark() || head.width(0) != 1 || head.width(1) > 1) {
            return false;
        }
        // The published files leave lines 1 and 4 empty, which marks them even when cut off before the first weight.
        boolean publishedLayout = head.lineNumber(0) == 2 && head.lineNumber(1) == 3 && head.lineNumber(2) == 5;
        return head.width(2) == 2 || (publishedLayout && head.width(3) == 0) || head.isStubNamed(".*\\.kp");
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        BenchmarkLines lines = new BenchmarkLines(fields, this, options);
        int count = lines.itemCount();
        fields.endLine("the number of items");
        BigDecimal capacity = lines.loneNumber("the capacity").value();
        Instance.Builder items = lines.items(count, 1, "the profit", "the weight");
        lines.requireLineEnd();
        lines.requireEnd(count);
        return FileContents.of(fields, this, items, capacity);
    }
}
