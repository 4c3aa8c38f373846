package io.github.knapcount.experiment;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    /** Receives the progress of an experiment. */
    public interface Listener {
        /** Is called for each file that was read, and before each run. */
        void step(String line);

        void notice(String line);
    }

    /**
     * Does a shard's runs that the folder lacks.
     *
     * @param rerunChanged whether to set aside the rows of changed plugins, which are otherwise refused
     * @param main the class whose {@code main} hands over to {@link Worker}
     */
    public Results run(
            Path file, Shard shard, Surroundings surroundings, boolean rerunChanged, Class<?> main, Listener listener) {
        Experiment experiment = ExperimentFile.read(file, surroundings);
        for (FileReading reading : experiment.plan().readings()) {
            listener.step("read " + reading.describe());
            reading.notes().forEach(note -> listener.step("  " + note));
        }
        try (Folder folder = Folder.open(out, experiment.plan())) {
            StaleRows stale = new StaleRows(experiment, folder.rows());
            if (!rerunChanged) {
                stale.refuseChanged(out);
                stale.doubt().ifPresent(listener::notice);
            } else if (!stale.all().isEmpty()) {
                folder.supersede(stale.all());
                listener.notice("moved " + StaleRows.rows(stale.all()) + " to " + out.resolve(Folder.SUPERSEDED));
            }
            Runner runner = new Runner(experiment, main, folder.rows());
            List<Integer> numbers = experiment.shard(shard.index(), shard.count());
            for (int i = 0; i < numbers.size(); i++) {
                int number = numbers.get(i);
                if (!folder.has(number)) {
                    listener.step("[" + (i + 1) + "/" + numbers.size() + "] "
                            + experiment.plan().describe(number));
                    folder.append(runner.run(number));
                }
            }
            // A plugin may have been rebuilt meanwhile.
            new StaleRows(experiment, folder.rows()).refuseChanged(out);
            return report(folder);
        } catch (IOException failure) {
            throw Folder.cannotWrite(out, failure);
        }
    }

    /** Gathers the rows of some folders, which may be in use. Of two rows for one run, the first stays. */
    public Results merge(List<Path> folders) {
        ExperimentPlan plan = planOf(folders.get(0));
        List<ExperimentPlan> plans = folders.stream().map(Experiments::planOf).toList();
        // A folder of version 1 may be known to only one of the others, so those that know more are joined first.
        for (ExperimentPlan other : plans.stream()
                .sorted(Comparator.comparingInt(one -> -one.fingerprints().size()))
                .toList()) {
            plan = plan.isSameExperiment(other) ? plan.joinedWith(other) : plan;
        }
        BuildAgreement builds = new BuildAgreement(plan);
        List<StoredRow> rows = new ArrayList<>();
        for (int i = 0; i < folders.size(); i++) {
            Path folder = folders.get(i);
            if (!plan.isSameExperiment(plans.get(i))) {
                throw new InputException(
                        folder + " belongs to another experiment than " + folders.get(0) + "; report them separately");
            }
            plan = plan.joinedWith(plans.get(i));
            List<StoredRow> own = ResultsFile.read(folder.resolve(Folder.RESULTS), plans.get(i))
                    .rows();
            builds.require(folder, own);
            rows.addAll(own);
        }
        try (Folder folder = Folder.open(out, plan)) {
            builds.require(out, folder.rows());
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
