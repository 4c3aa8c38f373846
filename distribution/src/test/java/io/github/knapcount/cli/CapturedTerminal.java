package io.github.knapcount.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** A terminal whose streams a test can read. */
final class CapturedTerminal {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    final Terminal terminal;

    CapturedTerminal(String input, boolean interactive) {
        terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                interactive);
    }

    int run(String arguments) {
        return new Main(terminal).run(arguments.isEmpty() ? new String[0] : arguments.split(" "));
    }
}
