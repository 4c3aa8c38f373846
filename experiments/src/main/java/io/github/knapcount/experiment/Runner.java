package io.github.knapcount.experiment;

import io.github.knapcount.experiment.ResultRow.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Turns runs into rows. */
final class Runner {
    private static final int LONGEST_MESSAGE = 1000;
    private static final double LEAST_REFERENCE_SECONDS = 60;

    private final Experiment experiment;
    private final WorkerProcess workers;
    private final String release;

    /** The cells that every successful run on an instance shares. */
    private final Map<Source, Map<String, String>> references = new HashMap<>();

    Runner(Experiment experiment, Class<?> main, Collection<StoredRow> finished) {
        this.experiment = experiment;
        workers = new WorkerProcess(main, experiment.heapMegabytes());
        release = Objects.requireNonNullElse(main.getPackage().getImplementationVersion(), "unpackaged");
        for (StoredRow row : finished) {
            if (row.get("reference").matches("[0-9.]+(e[-+]?[0-9]{1,9})?")) {
                references.put(
                        experiment.run(row.number()).source(),
                        reference(row.get("reference"), row.get("reference_guarantee"), row.get("reference_epsilon")));
            }
        }
    }

    StoredRow run(int number) {
        PlannedRun run = experiment.run(number);
        Map<String, String> cells = configuration(number, run);
        Map<String, String> folders = new LinkedHashMap<>();
        experiment.plugins().forEach(folder -> folders.put(Integer.toString(folders.size()), folder.toString()));
        Map<String, String> job = job(run.source(), run.epsilon());
        job.put("variant", Wire.encode(run.variant().settings()));
        job.put("plugins", Wire.encode(folders));
        job.put("delta", experiment.delta().toString());
        job.put("seed", Long.toString(run.seed()));
        job.put("warmup_seconds", experiment.plan().timing().warmupSeconds().toString());
        job.put("repeats", Integer.toString(experiment.plan().timing().repeats()));
        cells.putAll(workers.run(job, experiment.timeoutSeconds().doubleValue()));
        String estimate = cells.get("estimate");
        if (estimate != null) {
            cells.putAll(references.computeIfAbsent(run.source(), this::findReference));
            String reference = cells.get("reference");
            if (reference != null) {
                cells.put(
                        "relative_error", Double.toString(error(new BigDecimal(estimate), new BigDecimal(reference))));
            }
        }
        cells.computeIfPresent(
                "message", (column, text) -> text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)));
        return StoredRow.guarding(cells);
    }

    private static double error(BigDecimal estimate, BigDecimal reference) {
        if (reference.signum() == 0) {
            return estimate.signum() == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return estimate.divide(reference, MathContext.DECIMAL128)
                .subtract(BigDecimal.ONE, MathContext.DECIMAL64)
                .doubleValue();
    }

    private Map<String, String> findReference(Source source) {
        BigDecimal epsilon = experiment.runs().stream()
                .filter(run -> run.source().equals(source))
                .map(PlannedRun::epsilon)
                .reduce(BigDecimal.ONE, BigDecimal::min)
                .scaleByPowerOfTen(-2);
        double seconds =
                Math.max(LEAST_REFERENCE_SECONDS, experiment.timeoutSeconds().doubleValue());
        Map<String, String> job = job(source, epsilon);
        job.put("seconds", Long.toString((long) seconds));
        StoredRow answer = new StoredRow(workers.run(job, seconds));
        if (!answer.get("status").equals(Status.OK.toString())) {
            return Map.of("reference_guarantee", "none", "message", "no reference: " + answer.get("message"));
        }
        String guarantee = answer.get("guarantee");
        return reference(answer.get("estimate"), guarantee, guarantee.equals("exact") ? "0" : epsilon.toString());
    }

    private static Map<String, String> reference(String count, String guarantee, String epsilon) {
        return Map.of("reference", count, "reference_guarantee", guarantee, "reference_epsilon", epsilon);
    }

    private Map<String, String> job(Source source, BigDecimal epsilon) {
        return new HashMap<>(Map.of(
                "source", Wire.encode(source.recipe()),
                "epsilon", epsilon.toString(),
                "threads", Integer.toString(experiment.threads())));
    }

    private Map<String, String> configuration(int number, PlannedRun run) {
        Map<String, String> cells = new HashMap<>(run.source().recipe());
        cells.putAll(run.variant().settings());
        cells.put("version", Integer.toString(ExperimentPlan.VERSION));
        cells.put("experiment", experiment.plan().fingerprint());
        cells.put("run", Integer.toString(number));
        cells.put("instance", run.source().label());
        cells.put("items", Integer.toString(run.source().items()));
        cells.put("variant", run.variant().label());
        cells.put("options", run.variant().options());
        cells.put("epsilon", run.epsilon().toString());
        cells.put("delta", experiment.delta().toString());
        cells.put("seed", Long.toString(run.seed()));
        cells.put("threads", Integer.toString(experiment.threads()));
        cells.put("timeout_seconds", experiment.timeoutSeconds().toPlainString());
        long heap = experiment.heapMegabytes();
        cells.put(
                "heap_megabytes",
                Long.toString(heap > 0 ? heap : Runtime.getRuntime().maxMemory() >> 20));
        cells.put("knapcount", release);
        cells.put("java", Runtime.version().toString());
        cells.put(
                "system",
                System.getProperty("os.name") + " " + System.getProperty("os.arch") + " "
                        + Runtime.getRuntime().availableProcessors() + " cores");
        cells.put("plugins", experiment.builds().versions());
        cells.put("plugin_builds", Wire.encode(experiment.builds().of(run.variant())));
        cells.put("reading", Wire.encode(Source.readingOptions(run.source().recipe())));
        cells.put("warmup_seconds", experiment.plan().timing().warmupSeconds().toPlainString());
        cells.put("repeats", Integer.toString(experiment.plan().timing().repeats()));
        return cells;
    }
}
