package io.github.knapcount.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The streams of one invocation.
 *
 * @param interactive whether a person watches {@code err}
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    static final String CANNOT_WRITE = "cannot write the result; check the disk or the pipe it goes to";

    /** Replaces characters that a terminal would obey or hide, such as escapes, by their code points. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean hidden = Character.isISOControl(next)
                    || Character.getType(next) == Character.FORMAT
                    || (next != ' ' && Character.isSpaceChar(next));
            shown.append(hidden ? String.format("<U+%04X>", (int) next) : String.valueOf(next));
        }
        return shown.toString();
    }
}
