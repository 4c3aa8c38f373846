package io.github.knapcount.convolution.fft.tilted;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.fft.exact.ExactFftConvolution;
import io.github.knapcount.convolution.fft.kernel.Kernels;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** One call of tilted-fft: first the windows, then the cheapest fallback for the outputs that they leave. */
final class Merge {
    /** Work of fewer nanoseconds than this stays on the calling thread. */
    private static final double PARALLEL_COST = 500_000;

    /** A fallback this cheap, in nanoseconds per output of the whole table, is taken without comparing the others. */
    private static final double CHEAP_FALLBACK = 50;

    private static final int SHORT_TABLE = 16;

    private final Kernels kernels;
    private final Levels f;
    private final Levels g;
    private final int length;
    private final int offset;
    private final double tolerance;
    private final CountTable.Builder product;
    private final Context context;

    /** Prepares to set {@code length} cells of {@code product}, from the first that is not zero. */
    Merge(
            Kernels kernels,
            Operand f,
            Operand g,
            int length,
            double tolerance,
            CountTable.Builder product,
            Context context) {
        this.kernels = kernels;
        this.f = new Levels(f);
        this.g = new Levels(g);
        this.length = length;
        this.offset = f.offset() + g.offset();
        this.tolerance = tolerance;
        this.product = product;
        this.context = context;
    }

    void run(boolean mayCut) {
        List<Span> batches = batches(f.cells.length() <= SHORT_TABLE ? List.of(new Span(0, length)) : solveWindows());
        if (batches.isEmpty()) {
            return;
        }
        int end = batches.get(batches.size() - 1).to();
        DirectSum direct = new DirectSum(kernels, f, g.cells, end);
        double directCost = direct.cost(batches);
        if (directCost > CHEAP_FALLBACK * length && solveAllFaster(end, directCost, mayCut)) {
            return;
        }
        forEach(batches.size(), directCost, b -> direct.solve(batches.get(b), product, offset, context));
    }

    /** Sets the outputs before {@code end} by pieces or the exact product, if one of them beats the direct sum. */
    private boolean solveAllFaster(int end, double directCost, boolean mayCut) {
        double exactCost = 12.0 * end * (f.logs[f.count - 1] + g.logs[g.count - 1] + 100);
        if (mayCut) {
            Pieces pieces = new Pieces(f, g);
            if (pieces.cost(end) < Math.min(directCost, exactCost)) {
                pieces.solve(new TiltedFftConvolution(kernels, false), end, tolerance, product, offset, context);
                return true;
            }
        }
        if (directCost <= exactCost) {
            return false;
        }
        CountTable exact;
        try {
            exact = new ExactFftConvolution()
                    .convolve(f.cells.table(), g.cells.table(), offset + end, tolerance, context);
        } catch (ResourceLimitException tooLarge) {
            // The direct sum needs no memory. If it was time that ran out, its first checkpoint says so again.
            return false;
        }
        for (int k = offset; k < offset + end; k++) {
            product.setPacked(k, exact.packed(k));
        }
        return true;
    }

    /** Returns the runs of outputs that no window could prove, in order. */
    private List<Span> solveWindows() {
        Planner planner = new Planner(f, g, length, tolerance);
        List<Window> windows = planner.cover(context);
        List<List<Span>> open = new ArrayList<>();
        double cost = 0;
        for (Window window : windows) {
            open.add(List.of());
            cost += window.cost();
        }
        forEach(windows.size(), cost, w -> open.set(w, solveWindow(planner, windows.get(w))));
        List<Span> runs = new ArrayList<>();
        open.forEach(runs::addAll);
        return runs;
    }

    private List<Span> solveWindow(Planner planner, Window window) {
        context.checkpoint();
        List<Span> open = attempt(window, false, List.of(window.outputs()));
        if (open.isEmpty()) {
            return open;
        }
        Window wider = planner.refined(
                new Span(open.get(0).from(), open.get(open.size() - 1).to()));
        double terms = (double) wider.f().length()
                * open.stream().mapToInt(run -> run.length() + 50).sum();
        return DirectSum.TERM_COST * terms < 4 * wider.cost() ? open : attempt(wider, true, open);
    }

    /** Sets those of the wanted outputs that the window proves, and returns the rest. */
    private List<Span> attempt(Window window, boolean refined, List<Span> wanted) {
        if (!window.isUsable()) {
            return wanted;
        }
        long[] cells = Workspace.ofThread(kernels).solve(f.cells, g.cells, window, refined, tolerance, context);
        int first = window.outputs().from();
        List<Span> open = new ArrayList<>();
        for (Span run : wanted) {
            product.setPacked(offset + run.from(), cells, run.from() - first, run.length());
            int end = run.to() - first;
            for (int at = nextZero(cells, run.from() - first, end); at < end; at = nextZero(cells, at, end)) {
                int start = at;
                while (at < end && cells[at] == 0) {
                    at++;
                }
                open.add(new Span(first + start, first + at));
            }
        }
        return open;
    }

    private static int nextZero(long[] cells, int from, int to) {
        for (int at = from; at < to; at++) {
            if (cells[at] == 0) {
                return at;
            }
        }
        return to;
    }

    /** Joins runs that are close, and cuts those that are long. */
    private static List<Span> batches(List<Span> runs) {
        List<Span> batches = new ArrayList<>();
        for (Span run : runs) {
            int from = run.from();
            if (!batches.isEmpty() && from - batches.get(batches.size() - 1).to() < 4 * Kernels.GROUP) {
                from = batches.remove(batches.size() - 1).from();
            }
            while (from < run.to()) {
                int to = from + Math.min(run.to() - from, DirectSum.BATCH);
                batches.add(new Span(from, to));
                from = to;
            }
        }
        return batches;
    }

    private void forEach(int tasks, double cost, IntConsumer task) {
        if (tasks > 1 && cost > PARALLEL_COST) {
            context.forEach(tasks, task);
        } else {
            for (int t = 0; t < tasks; t++) {
                task.accept(t);
            }
        }
    }
}
