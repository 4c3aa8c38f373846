package io.github.knapcount.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads that runs share. They start on first use. */
public final class Workers implements AutoCloseable {
    public static final int MAX_THREADS = 4096;

    private final int threads;
    private @Nullable ForkJoinPool pool;
    private boolean closed;

    public Workers(int threads) {
        this.threads = threads;
    }

    int threads() {
        return threads;
    }

    /**
     * Runs the tasks and returns only when none is running. After a failure no new task starts, and the first failure
     * is rethrown as it is. If the waiting thread is interrupted, {@code onInterrupt} must make the tasks end.
     */
    void forEach(int tasks, IntConsumer task, Runnable onInterrupt) {
        if (threads == 1 || tasks <= 1) {
            for (int i = 0; i < tasks; i++) {
                task.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int i; failure.get() == null && (i = next.getAndIncrement()) < tasks; ) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        };
        List<ForkJoinTask<?>> drains = new ArrayList<>();
        for (int i = Math.min(tasks, threads); i > 0; i--) {
            drains.add(ForkJoinTask.adapt(drain));
        }
        ForkJoinPool running = pool();
        if (running.equals(ForkJoinTask.getPool())) {
            ForkJoinTask.invokeAll(drains);
        } else {
            await(running.submit(() -> ForkJoinTask.invokeAll(drains)), onInterrupt);
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw unchecked(thrown);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (pool != null) {
            pool.shutdown();
        }
    }

    private static void await(ForkJoinTask<?> work, Runnable onInterrupt) {
        try {
            work.get();
        } catch (InterruptedException interruption) {
            onInterrupt.run();
            work.quietlyJoin();
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw unchecked(Objects.requireNonNull(failure.getCause()));
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    private synchronized ForkJoinPool pool() {
        if (closed) {
            throw new IllegalStateException("this Knapcount is closed");
        }
        if (pool == null) {
            // No spare thread replaces one that waits, so that the user's limit on threads holds.
            pool = new ForkJoinPool(
                    threads,
                    ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                    null,
                    false,
                    threads,
                    threads,
                    1,
                    saturated -> true,
                    1,
                    TimeUnit.MINUTES);
        }
        return pool;
    }
}
