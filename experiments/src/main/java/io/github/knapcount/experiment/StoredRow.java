package io.github.knapcount.experiment;

import io.github.knapcount.experiment.ResultRow.Status;
import io.github.knapcount.formats.text.Csv;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of {@code results.csv}, by column and as it is written. */
record StoredRow(Map<String, String> cells) {
    static final List<String> VERSION_1_COLUMNS =
            List.of(("version experiment run status instance items instance_seed capacity variant"
                            + " algorithm convolution leaf options epsilon delta seed threads timeout_seconds heap_megabytes"
                            + " algorithm_ran wall_seconds count_seconds phase_seconds peak_bytes cells samples guarantee estimate"
                            + " log10 log10_lower log10_upper reference reference_guarantee reference_epsilon relative_error"
                            + " knapcount java system plugins message")
                    .split(" ", -1));

    /** Later columns come last, so that a script which counts columns keeps working. */
    static final List<String> COLUMNS = Stream.concat(
                    VERSION_1_COLUMNS.stream(),
                    Stream.of("warmup_seconds", "warmups", "repeats", "repeat_seconds", "reading", "plugin_builds"))
            .toList();

    /** The columns that may hold the words of a user or a plugin. */
    private static final Set<String> TEXT = Set.of(
            "instance",
            "variant",
            "algorithm",
            "convolution",
            "leaf",
            "options",
            "capacity",
            "algorithm_ran",
            "phase_seconds",
            "plugins",
            "message");

    static StoredRow guarding(Map<String, String> values) {
        Map<String, String> cells = new LinkedHashMap<>(values);
        cells.replaceAll((column, value) -> TEXT.contains(column) ? Csv.text(value) : value);
        return new StoredRow(cells);
    }

    String get(String column) {
        return cells.getOrDefault(column, "");
    }

    int number() {
        return Integer.parseInt(get("run"));
    }

    boolean knowsBuilds() {
        return Integer.parseInt(get("version")) > 1;
    }

    Map<String, String> builds() {
        return Wire.decode(get("plugin_builds"));
    }

    String line() {
        return Csv.lines(List.of(COLUMNS.stream().map(this::get).toList()));
    }

    /** Takes the labels from the plan, where no guard has altered them. */
    ResultRow toResult(ExperimentPlan plan) {
        ExperimentPlan.Entry run = plan.runs().get(number() - 1);
        Map<String, Double> phases = new LinkedHashMap<>();
        Wire.decode(get("phase_seconds")).forEach((phase, seconds) -> phases.put(phase, Double.valueOf(seconds)));
        return new ResultRow(
                number(),
                Status.valueOf(get("status").toUpperCase(Locale.ROOT)),
                get("message"),
                run.instance(),
                run.items(),
                run.variant(),
                get(get("algorithm_ran").isEmpty() ? "algorithm" : "algorithm_ran"),
                run.epsilon().doubleValue(),
                run.seed(),
                Double.parseDouble(get("wall_seconds")),
                real("count_seconds"),
                phases,
                whole("peak_bytes"),
                whole("cells"),
                whole("samples"),
                get("guarantee"),
                real("log10"),
                real("log10_lower"),
                real("log10_upper"),
                real("relative_error"));
    }

    private @Nullable Double real(String column) {
        return get(column).isEmpty() ? null : Double.valueOf(get(column));
    }

    private @Nullable Long whole(String column) {
        return get(column).isEmpty() ? null : Long.valueOf(get(column));
    }
}
