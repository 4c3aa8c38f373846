package io.github.knapcount.cli;

import io.github.knapcount.api.Progress;
import java.util.function.LongSupplier;

/** One line on a terminal's standard error, which appears once a run has taken a second and is erased at its end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = 1_000_000_000;
    private static final long PERIOD_NANOS = 200_000_000;
    private static final int LONGEST_PHASE = 50;

    private final Terminal terminal;
    private final boolean verbose;
    private final LongSupplier clock;
    private final long start;
    private volatile long due = DELAY_NANOS;
    private int shownLength;

    ProgressLine(Terminal terminal, boolean verbose) {
        this(terminal, verbose, System::nanoTime);
    }

    ProgressLine(Terminal terminal, boolean verbose, LongSupplier clock) {
        this.verbose = verbose;
        this.terminal = terminal;
        this.clock = clock;
        start = clock.getAsLong();
    }

    @Override
    public void update(String phase, double fraction) {
        if (terminal.interactive() && clock.getAsLong() - start >= due) {
            show(phase, fraction);
        }
    }

    @Override
    public synchronized void explain(String message) {
        if (verbose) {
            printLine(message);
        }
    }

    @Override
    public synchronized void warn(String message) {
        printLine("knapcount: warning: " + message);
    }

    @Override
    public synchronized void close() {
        due = Long.MAX_VALUE;
        if (shownLength > 0) {
            overwrite("");
        }
    }

    private synchronized void show(String phase, double fraction) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed >= due) {
            due = elapsed + PERIOD_NANOS;
            String name = Terminal.printable(phase.substring(0, Math.min(phase.length(), LONGEST_PHASE)));
            overwrite(name + ": " + (int) (100 * fraction) + "% (" + elapsed / 1_000_000_000 + " s)");
        }
    }

    private void printLine(String message) {
        if (shownLength > 0) {
            overwrite("");
        }
        terminal.err().println(Terminal.printable(message));
        terminal.err().flush();
    }

    private void overwrite(String text) {
        terminal.err().print(text + " ".repeat(Math.max(0, shownLength - text.length())) + "\r");
        terminal.err().flush();
        shownLength = text.length();
    }
}
