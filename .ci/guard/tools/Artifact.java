import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/** One of the project's own jars. */
record Artifact(String id, Path jar, Optional<ModuleDescriptor> module) {
    private static final Pattern POM = Pattern.compile("META-INF/maven/io\\.github\\.knapcount/([^/]+)/pom\\.xml");

    /** Returns nothing for a third party's jar. */
    static Optional<Artifact> read(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Optional<String> id = file.stream()
                    .map(entry -> POM.matcher(entry.getName()))
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .findFirst();
            ZipEntry descriptor = file.getEntry("module-info.class");
            if (id.isEmpty() || descriptor == null) {
                return id.map(name -> new Artifact(name, jar, Optional.empty()));
            }
            try (InputStream bytes = file.getInputStream(descriptor)) {
                return Optional.of(new Artifact(id.get(), jar, Optional.of(ModuleDescriptor.read(bytes))));
            }
        }
    }

    String moduleName() {
        return module.map(ModuleDescriptor::name).orElse("");
    }

    Set<String> packagesExportedToEveryone() {
        return module.stream()
                .flatMap(descriptor -> descriptor.exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    Set<String> transitiveRequirements() {
        return module.stream()
                .flatMap(descriptor -> descriptor.requires().stream())
                .filter(requires -> requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .map(ModuleDescriptor.Requires::name)
                .collect(Collectors.toSet());
    }
}
