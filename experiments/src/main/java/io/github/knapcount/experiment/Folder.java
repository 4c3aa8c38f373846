package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The folder of one experiment, locked for writing. A file is appended to or replaced whole, so no row is ever lost. */
final class Folder implements AutoCloseable {
    static final String PLAN = "plan.json";
    static final String RESULTS = "results.csv";
    static final String SUPERSEDED = "superseded.csv";
    static final String REPORT = "report.html";

    private final Path path;
    private final FileChannel lock;
    private final Map<Integer, StoredRow> rows = new TreeMap<>();

    /** Further rows of runs that have one, as after joining files by hand. */
    private final List<StoredRow> doubles = new ArrayList<>();

    private ExperimentPlan plan;
    private boolean hasOldColumns;

    private Folder(Path path, ExperimentPlan plan, FileChannel lock) {
        this.path = path;
        this.plan = plan;
        this.lock = lock;
    }

    static Folder open(Path path, ExperimentPlan plan) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + " is not a folder; give another --out");
        }
        Files.createDirectories(path);
        Folder folder = new Folder(path, plan, FileChannel.open(path.resolve(".lock"), CREATE, WRITE));
        try {
            folder.claim();
            return folder;
        } catch (IOException | RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }

    static ResourceLimitException cannotWrite(Path path, IOException failure) {
        return new ResourceLimitException("cannot write to " + path + " ("
                + (failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage())
                + "); finished runs are kept, so free some disk space or fix the folder, and repeat the command");
    }

    private void claim() throws IOException {
        if (!tryLock()) {
            throw new InputException(
                    "another knapcount is writing to " + path + "; wait for it, or give another --out");
        }
        boolean learnt = false;
        if (Files.exists(path.resolve(PLAN))) {
            ExperimentPlan stored = ExperimentPlan.read(path.resolve(PLAN));
            if (!stored.isSameExperiment(plan)) {
                throw new InputException(
                        path
                                + " belongs to another experiment, or to this one before it or an input file changed; give another --out");
            }
            plan = plan.joinedWith(stored);
            learnt = !plan.fingerprints().equals(stored.fingerprints());
        } else if (Files.exists(path.resolve(RESULTS)) || Files.exists(path.resolve(REPORT))) {
            throw new InputException(path + " contains results but no " + PLAN + "; give another --out");
        } else {
            replace(PLAN, plan.toJson());
        }
        ResultsFile found = ResultsFile.read(path.resolve(RESULTS), plan);
        for (StoredRow row : found.rows()) {
            if (rows.putIfAbsent(row.number(), row) != null) {
                doubles.add(row);
            }
        }
        hasOldColumns = found.hasOldColumns();
        if (learnt || found.wholeBytes() == 0) {
            rewrite();
        } else {
            try (FileChannel file = FileChannel.open(path.resolve(RESULTS), WRITE)) {
                file.truncate(found.wholeBytes());
            }
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    boolean has(int number) {
        return rows.containsKey(number);
    }

    Collection<StoredRow> rows() {
        return rows.values();
    }

    void append(StoredRow row) throws IOException {
        if (hasOldColumns) {
            rewrite();
        }
        write(path.resolve(RESULTS), APPEND, row.line());
        rows.put(row.number(), row);
    }

    /** Adds the rows of runs that have none yet. */
    void merge(List<StoredRow> others) throws IOException {
        int before = rows.size();
        others.forEach(row -> rows.putIfAbsent(row.number(), row));
        if (rows.size() > before) {
            rewrite();
        }
    }

    /** Moves rows out of the results, so that their runs are missing again. */
    void supersede(List<StoredRow> old) throws IOException {
        keep(old);
        old.forEach(row -> rows.remove(row.number()));
        rewrite();
    }

    /**
     * A row is saved before it is removed from the results. After a crash between the two steps it is moved again, but
     * saved only once.
     */
    private void keep(List<StoredRow> old) throws IOException {
        Path file = path.resolve(SUPERSEDED);
        String kept = Files.exists(file) ? Files.readString(file) : ResultsFile.HEADER;
        Set<String> known = kept.lines().map(line -> line + "\n").collect(Collectors.toSet());
        replace(
                SUPERSEDED,
                old.stream()
                        .map(StoredRow::line)
                        .filter(line -> !known.contains(line))
                        .collect(Collectors.joining("", kept.endsWith("\n") ? kept : kept + "\n", "")));
    }

    /** Writes the newest format. The plan goes first, since it admits the rows of either. */
    private void rewrite() throws IOException {
        if (!doubles.isEmpty()) {
            keep(doubles);
            doubles.clear();
        }
        replace(PLAN, plan.toJson());
        replace(
                RESULTS,
                rows.values().stream().map(StoredRow::line).collect(Collectors.joining("", ResultsFile.HEADER, "")));
        hasOldColumns = false;
    }

    Results results() {
        return new Results(
                plan.name(),
                plan.baseline(),
                rows.values().stream().map(row -> row.toResult(plan)).toList(),
                IntStream.rangeClosed(1, plan.runs().size())
                        .filter(number -> !has(number))
                        .mapToObj(plan::describe)
                        .toList(),
                plan.timing(),
                plan.readings());
    }

    void replace(String name, String text) throws IOException {
        Path draft = path.resolve("." + name + ".new");
        try {
            write(draft, TRUNCATE_EXISTING, text);
            Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(Path file, StandardOpenOption mode, String text) throws IOException {
        try (FileChannel channel = FileChannel.open(file, CREATE, WRITE, mode)) {
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
