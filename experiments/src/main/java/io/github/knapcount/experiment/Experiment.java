package io.github.knapcount.experiment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An experiment file, checked and expanded.
 *
 * @param runs in the order of their numbers, which start at 1
 * @param heapMegabytes 0 for the heap of this JVM
 */
record Experiment(
        ExperimentPlan plan,
        List<PlannedRun> runs,
        BigDecimal delta,
        int threads,
        BigDecimal timeoutSeconds,
        long heapMegabytes,
        List<Path> plugins,
        PluginBuilds builds) {

    PlannedRun run(int number) {
        return runs.get(number - 1);
    }

    /**
     * Sorts runs of similar cost together and assigns them to the shards in turn, so that no shard gets all the slow
     * ones.
     */
    List<Integer> shard(int index, int shards) {
        Comparator<PlannedRun> byCost = Comparator.<PlannedRun, String>comparing(
                        run -> run.variant().label())
                .thenComparingInt(run -> run.source().items())
                .thenComparing(PlannedRun::epsilon);
        List<Integer> sorted = IntStream.rangeClosed(1, runs.size())
                .boxed()
                .sorted(Comparator.comparing(this::run, byCost))
                .toList();
        List<Integer> dealt = new ArrayList<>();
        for (int i = index - 1; i < sorted.size(); i += shards) {
            dealt.add(sorted.get(i));
        }
        dealt.sort(Comparator.naturalOrder());
        return dealt;
    }
}
