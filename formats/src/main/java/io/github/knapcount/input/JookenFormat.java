package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.io.IOException;
import java.math.BigDecimal;

/** A line with n, then {@code id profit weight} lines, then a line with the capacity. */
final class JookenFormat implements Format {
    @Override
    public String name() {
        return "jooken";
    }

    @Override
    public boolean recognises(Head head) {
        return head.startsLikeBenchmark()
                && head.width(0) == 1
                && (head.width(1) == 3 || head.isStubNamed("n_\\d+_c_\\d+_.*"));
    }

    @Override
    public Contents read(Fields fields, ReadOptions options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        BenchmarkLines lines = new BenchmarkLines(fields, this);
        int count = lines.itemCount();
        fields.endLine("the number of items");
        Instance.Builder items = lines.items(count, 2, "the item's id", "the profit", "the weight");
        BigDecimal capacity = lines.loneNumber("the capacity").value();
        lines.requireLineEnd();
        lines.requireEnd(count);
        return Contents.of(fields, this, items, capacity);
    }
}
