package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import io.github.knapcount.formats.table.TableReader;
import java.io.IOException;
import java.util.List;

/** Rows and columns as people save them, and every list that is not plain. */
public final class TableFormat implements FileFormat {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public boolean recognises(FileHead head) {
        return true;
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        return readColumns(fields, options).get(0);
    }

    /** Reads from the start of the file, of which {@code fields} must have consumed nothing. */
    public List<FileContents> readColumns(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        NoteTaker notes = new NoteTaker();
        return TableReader.read(TextRows.open(fields.file(), fields.rest(), options, notes), options, notes);
    }
}
