package io.github.knapcount.input;

import java.io.IOException;

/** One layout of an input file. */
interface Format {
    /** Returns the name that {@code --format} takes. */
    String name();

    /** Tells whether a file starts like this format. The choice is final: no other format is tried after an error. */
    boolean recognises(Head head);

    /** Reads the whole file, and returns the instance that the options choose. */
    Contents read(Fields fields, ReadOptions options) throws IOException;
}
