package io.github.knapcount.experiment;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs experiments into folders, and merges folders. */
public final class Experiments {
    private final Path out;
    private final Function<Results, String> page;

    /** Takes the folder to write, and what draws its report. */
    public Experiments(Path out, Function<Results, String> page) {
        this.out = out;
        this.page = page;
    }

    /** Part {@code index}, from 1, of {@code count}. */
    public record Shard(int index, int count) {}

    /**
     * Does a shard's runs that the folder lacks.
     *
     * @param main the class whose {@code main} hands over to {@link Worker}
     * @param progress hears of each run before it starts
     */
    public Results run(Path file, Shard shard, List<Path> plugins, Class<?> main, Consumer<String> progress) {
        Experiment experiment = ExperimentFile.read(file, plugins);
        try (Folder folder = Folder.open(out, experiment.plan())) {
            Runner runner = new Runner(experiment, main, folder.rows());
            List<Integer> numbers = experiment.shard(shard.index(), shard.count());
            for (int i = 0; i < numbers.size(); i++) {
                int number = numbers.get(i);
                if (!folder.has(number)) {
                    progress.accept("[" + (i + 1) + "/" + numbers.size() + "] "
                            + experiment.plan().describe(number));
                    folder.append(runner.run(number));
                }
            }
            return report(folder);
        } catch (IOException failure) {
            throw Folder.cannotWrite(out, failure);
        }
    }

    /** Gathers the rows of some folders, which may be in use. Of two rows for one run, the first stays. */
    public Results merge(List<Path> folders) {
        ExperimentPlan plan = planOf(folders.get(0));
        List<StoredRow> rows = new ArrayList<>();
        for (Path folder : folders) {
            if (!planOf(folder).fingerprint().equals(plan.fingerprint())) {
                throw new InputException(
                        folder + " belongs to another experiment than " + folders.get(0) + "; report them apart");
            }
            rows.addAll(ResultsFile.read(folder.resolve(Folder.RESULTS), plan).rows());
        }
        try (Folder folder = Folder.open(out, plan)) {
            folder.merge(rows);
            return report(folder);
        } catch (IOException failure) {
            throw Folder.cannotWrite(out, failure);
        }
    }

    public Path resultsFile() {
        return out.resolve(Folder.RESULTS);
    }

    public Path reportFile() {
        return out.resolve(Folder.REPORT);
    }

    private static ExperimentPlan planOf(Path folder) {
        if (!Files.exists(folder.resolve(Folder.PLAN))) {
            throw new InputException(
                    folder + " has no " + Folder.PLAN + "; give folders that 'knapcount ablate' wrote");
        }
        return ExperimentPlan.read(folder.resolve(Folder.PLAN));
    }

    private Results report(Folder folder) throws IOException {
        Results results = folder.results();
        folder.replace(Folder.REPORT, page.apply(results));
        return results;
    }
}
