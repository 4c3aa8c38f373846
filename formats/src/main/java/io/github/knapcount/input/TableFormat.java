package io.github.knapcount.input;

import java.io.IOException;
import java.util.List;

/** Rows and columns as people save them, and every list that is not plain. */
final class TableFormat implements Format {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public boolean recognises(Head head) {
        return true;
    }

    @Override
    public Contents read(Fields fields, ReadOptions options) throws IOException {
        return readColumns(fields, options).get(0);
    }

    /** Reads from the start of the file, of which {@code fields} must have consumed nothing. */
    List<Contents> readColumns(Fields fields, ReadOptions options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        boolean everyCell = options.format().orElse("").equals("list");
        return new TableReader(fields.file(), fields.rest(), options.table(), everyCell).read();
    }
}
