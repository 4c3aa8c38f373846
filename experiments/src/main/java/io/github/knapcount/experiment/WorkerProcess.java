package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.experiment.ResultRow.Status;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Starts JVMs like this one, each for one job of a {@link Worker}. */
final class WorkerProcess {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int LAST_WORDS = 300;
    private static final int SIGNALLED = 128;

    private final ProcessBuilder starter;

    WorkerProcess(Class<?> main, long heapMegabytes) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            boolean sizesHeap = option.matches("-Xm[xsn].*|-XX:(Max|Min|Initial)HeapSize=.*");
            if (!option.startsWith("-agentlib:jdwp") && !(sizesHeap && heapMegabytes > 0)) {
                command.add(option);
            }
        }
        if (heapMegabytes > 0) {
            command.add("-Xmx" + heapMegabytes + "m");
        }
        command.add("-D" + Worker.PROPERTY + "=true");
        // Only -jar honours the manifest's exports, which the Vector API's loader needs.
        String classPath = System.getProperty("java.class.path");
        boolean packaged = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        command.addAll(packaged ? List.of("-jar", classPath) : List.of("-cp", classPath, main.getName()));
        starter = new ProcessBuilder(command).redirectErrorStream(true);
        // Their options are among the input arguments already, and the last would override the heap limit.
        List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS").forEach(starter.environment()::remove);
    }

    /** Returns the cells of a row that tell how the job went. The JVM is gone by then. */
    Map<String, String> run(Map<String, String> job, double seconds) {
        long start = System.nanoTime();
        Process process;
        try {
            process = starter.start();
        } catch (IOException failure) {
            throw new ResourceLimitException(
                    "cannot start a JVM: " + failure.getMessage() + "; repeat the command to resume");
        }
        try {
            FutureTask<Map<String, String>> talk = new FutureTask<>(() -> converse(process, job));
            Thread listener = new Thread(talk, "worker-output");
            listener.setDaemon(true);
            listener.start();
            Map<String, String> answer;
            try {
                answer = talk.get((long) (seconds * 1e9) - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
            } catch (TimeoutException late) {
                answer = failure(Status.TIMEOUT, "stopped after " + seconds + " s");
                answer.put("peak_bytes", Worker.peakBytes(Long.toString(process.pid())));
            } catch (ExecutionException broken) {
                answer = failure(Status.CRASH, "lost the JVM: " + broken.getCause());
            }
            answer.put("wall_seconds", Double.toString((System.nanoTime() - start) / 1e9));
            if (!process.isAlive() && process.exitValue() > SIGNALLED) {
                // Ctrl-C or a scheduler signals the whole group. This process then ends here, and records no false
                // crash.
                Thread.sleep(1000);
            }
            return answer;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private static Map<String, String> converse(Process process, Map<String, String> job)
            throws IOException, InterruptedException {
        process.getOutputStream().write((Wire.encode(job) + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        InputStream output = new BufferedInputStream(process.getInputStream());
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        String said = "";
        for (int next = output.read(); next >= 0; next = output.read()) {
            if (next == '\n') {
                String text = line.toString(UTF_8).strip();
                line.reset();
                if (text.startsWith(Worker.ANSWER)) {
                    return Wire.decode(text.substring(Worker.ANSWER.length()));
                }
                said = (said + " " + text).strip();
                said = said.substring(Math.max(0, said.length() - LAST_WORDS));
            } else if (line.size() < LONGEST_LINE) {
                line.write(next);
            }
        }
        return failure(
                said.contains("OutOfMemoryError") ? Status.MEMORY : Status.CRASH,
                "the JVM ended with status " + process.waitFor() + (said.isEmpty() ? "" : ": " + said));
    }

    private static Map<String, String> failure(Status status, String message) {
        return new HashMap<>(Map.of("status", status.toString(), "message", message));
    }
}
