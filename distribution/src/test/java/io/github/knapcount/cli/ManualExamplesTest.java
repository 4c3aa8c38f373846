package io.github.knapcount.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.knapcount.cli.ManualExample.Language;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example in the README and the pages for users, and compares the output that they show. */
@DisabledOnOs(OS.WINDOWS)
class ManualExamplesTest {
    private static final Path ROOT = Path.of("..");

    /** What a snippet may use if it shows no imports of its own. */
    private static final String IMPORTS = Stream.of(
                    "io.github.knapcount",
                    "io.github.knapcount.api",
                    "io.github.knapcount.formats",
                    "java.math",
                    "java.nio.file",
                    "java.util")
            .map(name -> "import " + name + ".*;")
            .collect(joining());

    /** Commands that succeed if a language can be run here. */
    private static final Map<Language, String> PROBES =
            Map.of(Language.PYTHON, "python3 -c ''", Language.R, "Rscript -e 'library(jsonlite)'");

    /** Stands in for the root of the repository, so that no example writes there. */
    @TempDir
    Path home;

    @TempDir
    Path scratch;

    private record Case(Path page, ManualExample example) {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs/using"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noExampleEscapesTheCheck(Path page) throws IOException {
        assertThat(ManualPage.of(Files.readString(page)).unchecked)
                .as("code in %s that is not run; see 'Examples in the manual' in CONTRIBUTING.md", page)
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyExamplePrintsWhatItsPageShows() throws Exception {
        List<Case> cases = new ArrayList<>();
        for (Path page : pages()) {
            ManualPage.of(Files.readString(page)).examples.forEach(example -> cases.add(new Case(page, example)));
        }
        assertThat(cases).map(each -> each.example().language()).contains(Language.values());
        List<String> commands = new ArrayList<>();
        for (Case each : cases) {
            commands.add(command(each.example(), "Example" + commands.size()));
        }
        furnishHome();
        compileSnippets();
        run(commands);
        return IntStream.range(0, cases.size())
                .mapToObj(i -> dynamicTest(cases.get(i).page() + ": " + commands.get(i), () -> check(cases.get(i), i)));
    }

    private String command(ManualExample example, String name) throws IOException {
        String code = example.code();
        return switch (example.language()) {
            case CONSOLE -> code;
            case PYTHON -> "python3 '" + Files.writeString(scratch.resolve(name + ".py"), code) + "'";
            case R -> "Rscript '" + Files.writeString(scratch.resolve(name + ".R"), code) + "'";
            case JAVA -> {
                String imports =
                        code.lines().filter(line -> line.startsWith("import ")).collect(joining());
                Files.writeString(
                        scratch.resolve(name + ".java"),
                        "%s public class %s { public static void main(String[] arguments) throws Exception { %s }}"
                                .formatted(
                                        imports.isEmpty() ? IMPORTS : imports,
                                        name,
                                        code.replaceAll("(?m)^import .*", "")));
                yield ExampleRunner.SNIPPET + name;
            }
        };
    }

    private void furnishHome() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(ROOT.relativize(file)));
            }
        }
        List<String> command = OwnJvm.knapcount();
        String launcher = "#!/bin/sh\nexec '%s' -Xmx2g $JAVA_OPTS '%s' \"$@\"\n"
                .formatted(command.get(0), String.join("' '", command.subList(1, command.size())));
        assertThat(Files.writeString(home.resolve("knapcount"), launcher)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private void compileSnippets() throws IOException {
        try (Stream<Path> files = Files.list(scratch)) {
            String[] arguments = Stream.concat(
                            Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")),
                            files.map(Path::toString).filter(file -> file.endsWith(".java")))
                    .toArray(String[]::new);
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
            assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        }
    }

    private void run(List<String> commands) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                OwnJvm.knapcount().get(0),
                // The size of the heap can change the choice of an algorithm, and so the output.
                "-Xmx2g",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + scratch,
                ExampleRunner.class.getName(),
                scratch.toString()));
        line.addAll(commands);
        Path log = scratch.resolve("runner.log");
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeAll(List.of("KNAPCOUNT_PLUGINS", "JAVA_OPTS"));
        Process runner = builder.start();
        try {
            assertThat(runner.waitFor(10, TimeUnit.MINUTES))
                    .as("the examples end")
                    .isTrue();
            assertThat(runner.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            runner.descendants().forEach(ProcessHandle::destroy);
            runner.destroy();
        }
    }

    private void check(Case each, int number) throws IOException, InterruptedException {
        ManualExample example = each.example();
        String output = Files.readString(ExampleRunner.output(scratch, number));
        int status = Integer.parseInt(Files.readString(ExampleRunner.status(scratch, number)));
        assumeTrue(status == 0 || isInstalled(example.language()), example.language() + " is not installed");
        String story = "%s:%n%s%nended with status %d, and printed:%n%s%nThe page shows:%n%s"
                .formatted(each.page(), example.code(), status, output, String.join("\n", example.shown()));
        assertThat(example.allows(status)).withFailMessage(() -> story).isTrue();
        assertThat(example.shows(output) || (Boolean.getBoolean("knapcount.docs.update") && update(each, output)))
                .withFailMessage(() -> story)
                .isTrue();
    }

    /** Rewrites the output of a command that the page shows in full, and returns whether it could. */
    private static boolean update(Case each, String output) throws IOException {
        List<String> shown = each.example().shown();
        String command = "$ " + each.example().code() + "\n";
        String old = command + shown.stream().map(line -> line + "\n").collect(joining());
        String page = Files.readString(each.page());
        if (shown.contains(ManualExample.ANY_LINES) || !page.contains(old)) {
            return false;
        }
        Files.writeString(each.page(), page.replace(old, command + output));
        return true;
    }

    private static boolean isInstalled(Language language) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", PROBES.getOrDefault(language, "true"))
                        .start()
                        .waitFor()
                == 0;
    }
}
