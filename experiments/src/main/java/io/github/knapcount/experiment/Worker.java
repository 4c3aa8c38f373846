package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.experiment.ResultRow.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The inside of a run's JVM. It reads a job from standard input, prints an answer, and ends when that input closes. */
public final class Worker {
    /** The system property that makes a JVM a worker. */
    public static final String PROPERTY = "knapcount.worker";

    /** Distinguishes the answer from whatever the JVM or a plugin prints. */
    static final String ANSWER = "knapcount-answer:";

    private static final int DIGITS = 17;

    /** Up to this many items are always quick to count exactly, so a slow machine must not change their reference. */
    private static final int FEW_ITEMS = 32;

    private final Map<String, String> job;
    private final Map<String, String> answer = new LinkedHashMap<>();

    private Worker(Map<String, String> job) {
        this.job = job;
    }

    public static void serve(InputFiles files) throws IOException {
        var out = System.out;
        BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, ISO_8859_1));
        Worker worker = new Worker(Wire.decode(Objects.requireNonNullElse(parent.readLine(), "")));
        // The system closes the pipe however the parent dies.
        new Thread(() -> haltAtEnd(parent), "parent-watch").start();
        worker.work(files);
        worker.answer.put("peak_bytes", peakBytes("self"));
        out.println("\n" + ANSWER + Wire.encode(worker.answer));
        out.flush();
    }

    /** Returns a process's peak resident size, or nothing where the system does not report it. */
    static String peakBytes(String process) {
        try {
            for (String line : Files.readAllLines(Path.of("/proc", process, "status"), ISO_8859_1)) {
                if (line.startsWith("VmHWM:")) {
                    return Long.toString(1024 * Long.parseLong(line.replaceAll("\\D", "")));
                }
            }
            return "";
        } catch (IOException untold) {
            return "";
        }
    }

    private static void haltAtEnd(BufferedReader parent) {
        try {
            parent.read();
        } catch (IOException broken) {
            // A broken pipe means the same as a closed one.
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void work(InputFiles files) {
        try {
            Instance instance = Source.load(Wire.decode(field("source")), files);
            record(job.containsKey("variant") ? measure(instance) : reference(instance));
        } catch (ResourceLimitException limit) {
            String message = String.valueOf(limit.getMessage());
            fail(limit.reason() == ResourceLimitException.Reason.MEMORY ? Status.MEMORY : Status.REFUSED, message);
        } catch (RuntimeException | Error failure) {
            Throwable cause = failure;
            while (!(cause instanceof OutOfMemoryError) && cause.getCause() != null) {
                cause = cause.getCause();
            }
            fail(cause instanceof OutOfMemoryError ? Status.MEMORY : Status.CRASH, failure.toString());
        }
    }

    private CountResult measure(Instance instance) {
        Knapcount.Builder builder =
                builder().delta(Double.parseDouble(field("delta"))).seed(Long.parseLong(field("seed")));
        Wire.decode(field("plugins")).values().forEach(folder -> builder.plugins(Path.of(folder)));
        Wire.decode(field("variant")).forEach((key, value) -> Variant.configure(builder, key, value));
        try (Knapcount knapcount = builder.build()) {
            return time(() -> knapcount.count(instance));
        }
    }

    private record Timed(CountResult result, double seconds) {}

    /** Returns the count of median time, the faster of two middle ones, so that its phases add up to that time. */
    private CountResult time(Supplier<CountResult> count) {
        double warmupSeconds = Double.parseDouble(field("warmup_seconds"));
        int warmups = 0;
        for (double spent = 0; spent < warmupSeconds; warmups++) {
            spent += once(count).seconds();
        }
        List<Timed> timed = new ArrayList<>();
        for (int left = Integer.parseInt(field("repeats")); left > 0; left--) {
            if (warmups > 0 || !timed.isEmpty()) {
                // A count's time must not include collecting the garbage of the one before.
                System.gc();
            }
            timed.add(once(count));
        }
        answer.put("warmups", Integer.toString(warmups));
        answer.put(
                "repeat_seconds",
                timed.stream().map(one -> Double.toString(one.seconds())).collect(Collectors.joining(" ")));
        timed.sort(Comparator.comparingDouble(Timed::seconds));
        Timed median = timed.get((timed.size() - 1) / 2);
        answer.put("count_seconds", Double.toString(median.seconds()));
        return median.result();
    }

    private static Timed once(Supplier<CountResult> count) {
        long start = System.nanoTime();
        CountResult result = count.get();
        return new Timed(result, (System.nanoTime() - start) / 1e9);
    }

    /** Takes an exact count if that is quick, then a certified one, then an exact one however long it takes. */
    private CountResult reference(Instance instance) {
        Duration half = Duration.ofSeconds(Long.parseLong(field("seconds")) / 2);
        Duration quick = instance.size() <= FEW_ITEMS ? half : Duration.ofMillis(200);
        try {
            return count(builder().algorithm("exact").timeout(quick), instance);
        } catch (ResourceLimitException slow) {
            try {
                return count(builder().algorithm("spectral").timeout(half), instance);
            } catch (ResourceLimitException wide) {
                return count(builder().algorithm("exact"), instance);
            }
        }
    }

    private static CountResult count(Knapcount.Builder builder, Instance instance) {
        try (Knapcount knapcount = builder.build()) {
            return knapcount.count(instance);
        }
    }

    private Knapcount.Builder builder() {
        return Knapcount.builder()
                .epsilon(Double.parseDouble(field("epsilon")))
                .threads(Integer.parseInt(field("threads")));
    }

    private void record(CountResult result) {
        Count count = result.count();
        answer.put("status", Status.OK.toString());
        answer.put("algorithm_ran", result.algorithm());
        answer.put("guarantee", count.guarantee().toString());
        answer.put("estimate", count.estimate().toString(DIGITS, RoundingMode.HALF_EVEN));
        answer.put("log10", Double.toString(count.estimate().log10()));
        answer.put("log10_lower", Double.toString(count.log10Lower()));
        answer.put("log10_upper", Double.toString(count.log10Upper()));
        Map<String, Object> details = result.details();
        Object cells = details.get("tables") instanceof Map<?, ?> tables ? tables.get("cells") : details.get("cells");
        if (cells instanceof Number number) {
            answer.put("cells", Long.toString(number.longValue()));
        }
        if (details.get("samples") instanceof Number number) {
            answer.put("samples", Long.toString(number.longValue()));
        }
        if (details.get("seconds") instanceof Map<?, ?> clock) {
            Map<String, String> phases = new LinkedHashMap<>();
            clock.forEach((phase, seconds) -> {
                if (seconds instanceof Number number && Double.isFinite(number.doubleValue())) {
                    phases.put(String.valueOf(phase), Double.toString(number.doubleValue()));
                }
            });
            answer.put("phase_seconds", Wire.encode(phases));
        }
    }

    private void fail(Status status, String message) {
        answer.clear();
        answer.put("status", status.toString());
        answer.put("message", message);
    }

    private String field(String name) {
        return Objects.requireNonNull(job.get(name), name);
    }
}
