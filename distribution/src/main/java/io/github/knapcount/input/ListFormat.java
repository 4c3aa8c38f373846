package io.github.knapcount.input;

import io.github.knapcount.api.Instance;
import java.io.IOException;

/**
 * Weights alone: one a line, or all on one line. Several lines of several numbers may be columns, of which only one
 * holds weights, so they are read only if the user names this format.
 */
final class ListFormat implements Format {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public boolean recognises(Head head) {
        return true;
    }

    @Override
    public Contents read(Fields fields, ReadOptions options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        boolean anyLayout = options.format().isPresent();
        Instance.Builder items = Instance.builder();
        long lines = 0;
        long firstWideLine = 0;
        while (fields.nextLine()) {
            lines++;
            fields.number("a weight").addTo(items);
            while (fields.hasField()) {
                fields.number("a weight").addTo(items);
                firstWideLine = firstWideLine == 0 ? fields.line() : firstWideLine;
            }
            if (firstWideLine != 0 && lines > 1 && !anyLayout) {
                throw InputException.at(
                        fields.file(),
                        firstWideLine,
                        "several numbers on a line; write one weight a line, or give --format list if every number"
                                + " is a weight");
            }
        }
        return Contents.of(fields, this, items);
    }
}
