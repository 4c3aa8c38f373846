package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.io.IOException;
import java.math.BigDecimal;

/** {@code n capacity}, then {@code profit weight} lines, and perhaps a line of n flags that mark a best solution. */
final class PisingerFormat implements Format {
    /** The published files below this size lack their last line end, so only from here on is that a sign of a cut. */
    private static final int LARGE_SET_ITEMS = 100;

    @Override
    public String name() {
        return "pisinger";
    }

    @Override
    public boolean recognises(Head head) {
        return head.startsLikeBenchmark()
                && (head.width(0) == 2 || head.isStubNamed("knapPI_[0-9_]+|f\\d+_l-d_kp_[0-9_]+"));
    }

    @Override
    public Contents read(Fields fields, ReadOptions options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        BenchmarkLines lines = new BenchmarkLines(fields, this);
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
        return Contents.of(fields, this, items, capacity);
    }

    private static void skipFlags(Fields fields, BenchmarkLines lines, int count) throws IOException {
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
