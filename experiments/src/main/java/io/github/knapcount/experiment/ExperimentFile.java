package io.github.knapcount.experiment;

import com.fasterxml.jackson.core.JsonToken;
import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads an experiment file, and tries every instance, component and option in it. */
final class ExperimentFile {
    private static final int VERSION = 2;
    private static final int MOST_RUNS = 100_000;
    private static final BigDecimal PERCENT = new BigDecimal("0.01");

    private final JsonValue root;
    private final List<Path> plugins = new ArrayList<>();
    private final Map<String, Variant> variants = new LinkedHashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Set<PlannedRun> runs = new LinkedHashSet<>();
    private final Map<Source, FileReading> readings = new LinkedHashMap<>();
    private final Surroundings surroundings;
    private final Fingerprint fingerprint = new Fingerprint();

    /** Version 1 hashed the jars under "plugins" as well, and its folders are known by that. */
    private final Fingerprint withJars = new Fingerprint();

    private ExperimentFile(JsonValue root, Surroundings surroundings) {
        this.root = root;
        this.surroundings = surroundings;
    }

    static Experiment read(Path file, Surroundings surroundings) {
        return new ExperimentFile(JsonValue.read(file), surroundings).expand();
    }

    private Experiment expand() {
        root.requireVersion(VERSION);
        root.allowOnly(
                "version",
                "name",
                "instances",
                "variants",
                "epsilon",
                "seeds",
                "grids",
                "delta",
                "threads",
                "warmupSeconds",
                "repeats",
                "timeoutSeconds",
                "heapMegabytes",
                "plugins",
                "baseline");
        String name = root.find("name").map(ExperimentFile::label).orElse("experiment");
        BigDecimal delta = root.find("delta").map(JsonValue::fraction).orElse(PERCENT);
        int threads = root.find("threads")
                .map(node -> node.integer(1, 4096))
                .orElse(1L)
                .intValue();
        BigDecimal timeout =
                root.find("timeoutSeconds").map(ExperimentFile::seconds).orElse(new BigDecimal("6e2"));
        Timing timing = Timing.read(root);
        if (timing.warmupSeconds().compareTo(timeout) >= 0) {
            throw root.get("warmupSeconds")
                    .error("no run could end within timeoutSeconds, which includes the warm-up; raise timeoutSeconds");
        }
        long heap = root.find("heapMegabytes")
                .map(node -> node.integer(16, 1 << 24))
                .orElse(0L);
        root.find("plugins").ifPresent(folders -> folders.elements().forEach(this::addPlugins));
        surroundings.plugins().forEach(folder -> plugins.add(folder.toAbsolutePath()));
        PluginBuilds builds = root.attempt(this::builds);
        for (JsonValue grid : root.find("grids").map(JsonValue::elements).orElse(List.of(root))) {
            addGrid(grid);
        }
        requireDefaultsUsed();
        if (readings.isEmpty() && !surroundings.readingOptions().isEmpty()) {
            throw new InputException(
                    "--" + String.join(", --", surroundings.readingOptions().keySet())
                            + " would say how to read a file, but " + root.file()
                            + " has no instance with a \"file\"; omit that");
        }
        String baseline = root.find("baseline")
                .map(this::known)
                .orElse(variants.values().iterator().next())
                .label();

        identifyBy(name, baseline, delta, threads, timeout, heap);
        if (!timing.equals(Timing.COLD)) {
            identifyBy(timing.warmupSeconds(), timing.repeats());
        }
        List<ExperimentPlan.Entry> entries = new ArrayList<>();
        for (PlannedRun run : runs) {
            Source source = run.source();
            Variant variant = run.variant();
            identifyBy(
                    source.label(),
                    source.identity(),
                    variant.label(),
                    new TreeMap<>(variant.settings()),
                    run.epsilon(),
                    run.seed());
            entries.add(new ExperimentPlan.Entry(
                    source.label(), source.items(), variant.label(), run.epsilon(), run.seed()));
        }
        String hash = fingerprint.finish();
        Set<String> hashes = new TreeSet<>(List.of(hash, withJars.finish()));
        ExperimentPlan plan =
                new ExperimentPlan(hash, hashes, name, baseline, timing, List.copyOf(readings.values()), entries);
        return new Experiment(plan, List.copyOf(runs), delta, threads, timeout, heap, plugins, builds);
    }

    private void identifyBy(Object... values) {
        fingerprint.add(values);
        withJars.add(values);
    }

    /** A default that no grid takes would be neither checked nor run. */
    private void requireDefaultsUsed() {
        List<JsonValue> grids = root.find("grids").map(JsonValue::elements).orElse(List.of());
        for (String key : List.of("instances", "variants", "epsilon", "seeds")) {
            if (!grids.isEmpty()
                    && root.find(key).isPresent()
                    && grids.stream().allMatch(grid -> grid.find(key).isPresent())) {
                throw root.get(key).error("every grid has its own, so this is never used; remove it, or add a grid {}");
            }
        }
    }

    private void addGrid(JsonValue grid) {
        if (!grid.path().isEmpty()) {
            grid.allowOnly("instances", "variants", "epsilon", "seeds");
        }
        List<BigDecimal> epsilons = inherited(grid, "epsilon")
                .map(list -> list.distinct(JsonValue::fraction))
                .orElse(List.of(PERCENT));
        List<Long> seeds = inherited(grid, "seeds")
                .map(list -> list.distinct(ExperimentFile::seed))
                .orElse(List.of(1L));
        List<Variant> ways = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (JsonValue node : inherited(grid, "variants")
                .orElseGet(() -> grid.get("variants"))
                .elements()) {
            for (Variant variant : node.kind() == JsonToken.VALUE_STRING ? List.of(known(node)) : variantsOf(node)) {
                if (!labels.add(variant.label())
                        || !variants.computeIfAbsent(variant.label(), label -> variant)
                                .equals(variant)) {
                    throw duplicate(node, variant.label());
                }
                ways.add(variant);
            }
            requireFew(node, ways.size());
        }
        Set<Source> instances = new LinkedHashSet<>();
        for (JsonValue node : inherited(grid, "instances")
                .orElseGet(() -> grid.get("instances"))
                .elements()) {
            for (Source source : node.find("file").isPresent() ? List.of(fileOf(node)) : familyOf(node)) {
                if (!instances.add(source)
                        || !sources.computeIfAbsent(source.items() + " " + source.label(), key -> source)
                                .equals(source)) {
                    throw duplicate(node, source.label());
                }
            }
        }
        requireFew(grid, runs.size() + (double) instances.size() * ways.size() * epsilons.size() * seeds.size());
        // Variants are innermost, so that a machine whose speed drifts treats them alike.
        for (Source source : instances) {
            for (BigDecimal epsilon : epsilons) {
                for (long seed : seeds) {
                    ways.forEach(variant -> runs.add(new PlannedRun(source, variant, epsilon, seed)));
                }
            }
        }
    }

    private Optional<JsonValue> inherited(JsonValue grid, String key) {
        return grid.find(key).or(() -> root.find(key));
    }

    private Variant known(JsonValue label) {
        Variant variant = variants.get(label.text());
        if (variant == null) {
            throw label.error("no variant so far has the label " + InputException.quote(label.text()) + "; "
                    + (variants.isEmpty()
                            ? "define one, such as {\"algorithm\": \"feng-jin\"}"
                            : "choose from " + String.join(", ", variants.keySet())));
        }
        return variant;
    }

    private List<Variant> variantsOf(JsonValue node) {
        node.allowOnly("label", "algorithm", "convolution", "leaf", "options");
        Map<String, JsonValue> axes = new LinkedHashMap<>();
        axes.put("algorithm", node.get("algorithm"));
        for (String kind : List.of("convolution", "leaf")) {
            node.find(kind).ifPresent(names -> axes.put(kind, names));
        }
        node.find("options").map(JsonValue::members).orElse(Map.of()).forEach((key, values) -> {
            if (!key.contains(".")) {
                throw values.error("name the plugin and the key, as in feng-jin.scale");
            }
            axes.put(key, values);
        });
        List<Variant> grid = List.of(
                new Variant(node.find("label").map(ExperimentFile::label).orElse(""), Map.of()));
        for (Map.Entry<String, JsonValue> axis : axes.entrySet()) {
            String key = axis.getKey();
            requireFew(
                    axis.getValue(),
                    (double) grid.size() * axis.getValue().elements().size());
            List<String> values = axis.getValue().distinct(value -> checked(key, value));
            grid = grid.stream()
                    .flatMap(variant -> values.stream().map(value -> with(variant, key, value, values.size() > 1)))
                    .toList();
        }
        return grid;
    }

    private static Variant with(Variant variant, String key, String value, boolean varies) {
        Map<String, String> settings = new TreeMap<>(variant.settings());
        settings.put(key, value);
        String part = key.equals("algorithm") ? value : key.substring(key.indexOf('.') + 1) + "=" + value;
        String label = variant.label();
        return new Variant(label.isEmpty() ? part : varies ? label + " " + part : label, settings);
    }

    private String checked(String key, JsonValue node) {
        String value = node.text();
        node.attempt(() -> Variant.configure(builder(), key, value).build()).close();
        return value;
    }

    private static List<Source> familyOf(JsonValue node) {
        node.allowOnly("file", "family", "items", "seed", "capacity", "label");
        String name = node.get("family").text();
        Family family = node.get("family").attempt(() -> Family.named(name));
        String label = node.find("label").map(ExperimentFile::label).orElse(name);
        long seed = node.find("seed").map(ExperimentFile::seed).orElse(1L);
        List<Source> sizes = new ArrayList<>();
        for (long items : node.get("items").distinct(size -> size.integer(Family.LEAST_ITEMS, family.mostItems()))) {
            Map<String, String> recipe = new TreeMap<>(
                    Map.of("family", name, "items", Long.toString(items), "instance_seed", Long.toString(seed)));
            addCapacity(node, recipe);
            sizes.add(new Source(label, (int) items, recipe, recipe.toString()));
        }
        return sizes;
    }

    private Source fileOf(JsonValue node) {
        InputFiles files = surroundings.files();
        node.allowOnly(Stream.concat(Stream.of("file", "capacity", "label"), files.optionNames().stream())
                .toArray(String[]::new));
        Path file = path(node.get("file"));
        if (!Files.isRegularFile(file)) {
            throw node.get("file").error(file + " is not a file; give a path from the experiment file's folder");
        }
        Map<String, String> recipe = new TreeMap<>(surroundings.readingOptions());
        addCapacity(node, recipe);
        files.optionNames().forEach(option -> node.find(option).ifPresent(value -> recipe.put(option, value.text())));
        // The number is hashed, so 1 and 1.0 must be spelt alike.
        node.find("instance")
                .ifPresent(number -> recipe.put("instance", Long.toString(number.integer(1, Integer.MAX_VALUE))));
        String identity = node.attempt(() -> Fingerprint.of(file)) + recipe;
        recipe.put("file", file.toString());
        String label = node.find("label").map(ExperimentFile::label).orElse(String.valueOf(file.getFileName()));
        FileContents contents = node.attempt(() -> Source.read(recipe, files));
        Instance instance = node.attempt(() -> Source.underCapacity(contents.instance(), recipe));
        Source source = new Source(label, instance.size(), recipe, identity);
        List<String> notes = files.notes(contents, Optional.ofNullable(recipe.get("capacity")), instance.capacity());
        readings.put(source, new FileReading(label, contents.format(), instance.size(), notes));
        return source;
    }

    private static void addCapacity(JsonValue instance, Map<String, String> recipe) {
        instance.find("capacity").ifPresent(node -> {
            String capacity = node.text();
            node.attempt(() -> Source.capacity(capacity));
            recipe.put("capacity", capacity);
        });
    }

    private void addPlugins(JsonValue node) {
        Path folder = path(node);
        plugins.add(folder);
        node.attempt(this::builds);
        try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(file -> Files.isRegularFile(file)
                            && file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .map(Fingerprint::of)
                    .sorted()
                    .forEachOrdered(withJars::add);
        } catch (IOException | UncheckedIOException unreadable) {
            throw node.error("cannot list " + folder + "; check its permissions");
        }
    }

    private PluginBuilds builds() {
        try (Knapcount knapcount = builder().build()) {
            return new PluginBuilds(knapcount.plugins(), plugins);
        }
    }

    private Knapcount.Builder builder() {
        Knapcount.Builder builder = Knapcount.builder().threads(1);
        plugins.forEach(builder::plugins);
        return builder;
    }

    private Path path(JsonValue node) {
        String name = label(node);
        return node.attempt(() -> root.file().toAbsolutePath().resolveSibling(name));
    }

    private static String label(JsonValue node) {
        if (node.text().isBlank()) {
            throw node.error("the text is empty; give a name");
        }
        return node.text();
    }

    private static long seed(JsonValue node) {
        return node.integer(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static BigDecimal seconds(JsonValue node) {
        BigDecimal seconds = node.decimal();
        if (!(seconds.doubleValue() >= 0.001 && seconds.doubleValue() <= 1e8)) {
            throw node.error("give a number of seconds from 0.001 to 1e8");
        }
        return seconds;
    }

    private static void requireFew(JsonValue node, double count) {
        if (count > MOST_RUNS) {
            throw node.error("this makes over " + MOST_RUNS + " runs; shorten the lists, or split the experiment");
        }
    }

    private static InputException duplicate(JsonValue node, String label) {
        return node.error("the label " + InputException.quote(label) + " is taken; give this one another \"label\"");
    }
}
