package io.github.knapcount.convolution.fft.kernel;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Vector code is very slow until the JIT has compiled it, which costs more than a short run can win back. So a JVM uses
 * the scalar loops until they have taken about as long as that. The switch changes no bit of any result.
 */
final class WarmUp {
    private static final long SCALAR_CELLS = 15_000_000;
    private static final AtomicLong CELLS = new AtomicLong();

    private WarmUp() {}

    static boolean paysOff(int cells) {
        return CELLS.get() > SCALAR_CELLS || CELLS.addAndGet(cells) > SCALAR_CELLS;
    }
}
