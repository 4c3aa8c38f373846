package io.github.knapcount.cli;

import io.github.knapcount.formats.text.Printable;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The streams of one invocation.
 *
 * @param interactive whether a person watches {@code err}
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    static String printable(String text) {
        return Printable.of(text);
    }
}
