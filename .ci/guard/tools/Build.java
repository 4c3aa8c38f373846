import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A folder of jars, and what its classes need in order to load. */
record Build(List<Artifact> artifacts, List<String> classPath, ClassLoader loader) {
    static Build read(Path folder, Path providedJars) throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        List<String> classPath = new ArrayList<>();
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> jars = Stream.concat(Files.list(folder), Files.list(providedJars))) {
            for (Path jar : jars.toList()) {
                Artifact.read(jar).ifPresent(artifacts::add);
                classPath.add(jar.toString());
                urls.add(jar.toUri().toURL());
            }
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        return new Build(artifacts, classPath, loader);
    }

    /** Returns the modules that a program reads by requiring this one. */
    Set<String> modulesReadThrough(Artifact artifact) {
        Set<String> read = new HashSet<>(artifact.transitiveRequirements());
        for (Artifact other : artifacts) {
            if (artifact.transitiveRequirements().contains(other.moduleName())) {
                read.addAll(modulesReadThrough(other));
            }
        }
        return read;
    }
}
