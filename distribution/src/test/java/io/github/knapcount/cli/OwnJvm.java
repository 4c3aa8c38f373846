package io.github.knapcount.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The command that runs knapcount in a process of its own. */
final class OwnJvm {
    private OwnJvm() {}

    static List<String> knapcount(Object... arguments) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList();
    }
}
