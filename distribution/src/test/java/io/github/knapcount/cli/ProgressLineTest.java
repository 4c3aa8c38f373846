package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void aLongRunShowsALineAndErasesIt() {
        String line = "merging: 25% (2 s)";
        assertThat(shown(true, 2_000_000_000L)).isEqualTo(line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void aShortRunOrAPipeShowsNothing() {
        assertThat(shown(true, 900_000_000L)).isEmpty();
        assertThat(shown(false, 2_000_000_000L)).isEmpty();
    }

    private static String shown(boolean interactive, long nanos) {
        CapturedTerminal shell = new CapturedTerminal("", interactive);
        AtomicLong clock = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(shell.terminal, false, clock::get)) {
            clock.set(nanos);
            progress.update("merging", 0.25);
            progress.update("merging", 0.26);
        }
        return shell.err.toString();
    }
}
