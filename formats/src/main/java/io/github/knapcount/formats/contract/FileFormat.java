package io.github.knapcount.formats.contract;

import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;

/** One layout of an input file. */
public interface FileFormat {
    /** Returns the name that {@code --format} takes. */
    String name();

    /** Tells whether a file starts like this format. The choice is final: no other format is tried after an error. */
    boolean recognises(FileHead head);

    /** Tells whether a file that this format recognises is still likely to be in it, given what it is read for. */
    default boolean suits(FileHead head, Purpose purpose) {
        return true;
    }

    /** Reads the whole file, and returns the instance that the options choose. */
    FileContents read(FieldScanner fields, ReadRequest options) throws IOException;
}
