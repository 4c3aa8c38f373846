package io.github.knapcount.cli;

import io.github.knapcount.text.Printable;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The streams of one invocation.
 *
 * @param interactive whether a person watches {@code err}
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    static final String CANNOT_WRITE = "cannot write the result; check the disk or the pipe it goes to";

    static String printable(String text) {
        return Printable.of(text);
    }
}
