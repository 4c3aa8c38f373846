package io.github.knapcount.formats.benchmark;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.math.BigDecimal;

/** A line with n, then {@code id profit weight} lines, then a line with the capacity. */
public final class JookenFormat implements FileFormat {
    @Override
    public String name() {
        return "jooken";
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.startsLikeBenchmark()
                && head.width(0) == 1
                && (head.width(1) == 3 || head.isStubNamed("n_\\d+_c_\\d+_.*"));
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        BenchmarkLines lines = new BenchmarkLines(fields, this, options);
        int count = lines.itemCount();
        fields.endLine("the number of items");
        Instance.Builder items = lines.items(count, 2, "the item's id", "the profit", "the weight");
        BigDecimal capacity = lines.loneNumber("the capacity").value();
        lines.requireLineEnd();
        lines.requireEnd(count);
        return FileContents.of(fields, this, items, capacity);
    }
}
