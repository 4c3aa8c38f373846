import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that a build keeps the baseline's artifacts, modules and exported types, in binary and in source. */
public final class ApiCheck {
    private static final Pattern LIBRARY_ONLY = Pattern.compile("Only the library[a-z ]* implements? ");

    /** {@link #checkImplementers} judges these in an interface, since it counts inherited methods too. */
    private static final Set<JApiCompatibilityChangeType> INTERFACE_GROWTH = EnumSet.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT);

    private final Path releasedSources;
    private final Build released;
    private final Build current;
    private final Set<String> problems = new TreeSet<>();

    private ApiCheck(Path releasedSources, Build released, Build current) {
        this.releasedSources = releasedSources;
        this.released = released;
        this.current = current;
    }

    /** Takes four folders: the baseline's sources, its jars, the jars to check, and jars that both may refer to. */
    public static void main(String[] arguments) throws IOException {
        Path provided = Path.of(arguments[3]);
        ApiCheck check = new ApiCheck(
                Path.of(arguments[0]),
                Build.read(Path.of(arguments[1]), provided),
                Build.read(Path.of(arguments[2]), provided));
        check.released.artifacts().forEach(check::checkArtifact);
        List<JApiClass> types = check.compareReleasedTypes();
        if (types.isEmpty()) {
            throw new IllegalStateException("the baseline exports no type, so nothing would be checked");
        }
        for (JApiClass type : types) {
            check.checkType(type);
        }
        if (!check.problems.isEmpty()) {
            check.problems.forEach(System.out::println);
            System.exit(1);
        }
        System.out.println("API: all " + types.size() + " released types are compatible");
    }

    private void checkArtifact(Artifact old) {
        Optional<Artifact> found = current.artifacts().stream()
                .filter(artifact -> artifact.id().equals(old.id()))
                .findFirst();
        if (found.isEmpty()) {
            problems.add(old.id() + ": the artifact is gone");
            return;
        }
        Artifact now = found.get();
        if (old.module().isPresent() && !now.moduleName().equals(old.moduleName())) {
            problems.add(old.id() + ": no longer holds the module " + old.moduleName());
        }
        reportMissing(
                old.packagesExportedToEveryone(), now.packagesExportedToEveryone(), old.id() + ": no longer exports ");
        if (!old.packagesExportedToEveryone().isEmpty()) {
            reportMissing(
                    released.modulesReadThrough(old),
                    current.modulesReadThrough(now),
                    old.id() + ": no longer requires transitive ");
        }
    }

    private List<JApiClass> compareReleasedTypes() {
        Set<String> packages = released.artifacts().stream()
                .flatMap(artifact -> artifact.packagesExportedToEveryone().stream())
                .collect(Collectors.toSet());
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(released.classPath());
        options.setNewClassPath(current.classPath());
        options.setAccessModifier(AccessModifier.PROTECTED);
        for (String name : packages) {
            options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
        }
        return new JarArchiveComparator(options)
                .compare(archives(released), archives(current)).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .filter(type -> isVisible(load(type, released)))
                        .toList();
    }

    private static List<JApiCmpArchive> archives(Build build) {
        return build.artifacts().stream()
                .map(artifact -> new JApiCmpArchive(artifact.jar().toFile(), "unversioned"))
                .toList();
    }

    private static Class<?> load(JApiClass type, Build build) {
        try {
            return Class.forName(type.getFullyQualifiedName(), false, build.loader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("japicmp found a class that does not load", missing);
        }
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private void checkType(JApiClass type) throws IOException {
        Class<?> old = load(type, released);
        String name = old.getName();
        report(old, name, type);
        report(old, name, type.getSuperclass());
        type.getInterfaces().forEach(parent -> report(old, name + " as " + parent.getFullyQualifiedName(), parent));
        type.getFields().forEach(field -> report(old, name + "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> report(old, "new " + name + "()", constructor));
        type.getMethods().forEach(method -> report(old, name + "." + method.getName() + "()", method));
        if (old.isInterface() && type.getChangeStatus() != JApiChangeStatus.REMOVED && !isLibraryOnly(old)) {
            checkImplementers(old, load(type, current));
        }
    }

    private void report(Class<?> owner, String subject, JApiCompatibility element) {
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            boolean judgedElsewhere = owner.isInterface() && INTERFACE_GROWTH.contains(change.getType());
            if (!judgedElsewhere && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
                problems.add(subject + ": " + change.getType());
            }
        }
    }

    private void checkImplementers(Class<?> old, Class<?> now) {
        reportMissing(abstractMethods(now), abstractMethods(old), old.getName() + ": new abstract method ");
        if (now.isSealed() && !old.isSealed()) {
            problems.add(old.getName() + ": now sealed");
        }
    }

    private static Set<String> abstractMethods(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(ApiCheck::signature)
                .collect(Collectors.toSet());
    }

    private static String signature(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getTypeName)
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }

    /** Reads the baseline's Javadoc, since a sentence added later cannot take back what was released. */
    private boolean isLibraryOnly(Class<?> type) throws IOException {
        String file = "src/main/java/" + type.getName().replace('.', '/') + ".java";
        try (Stream<Path> files = Files.walk(releasedSources)) {
            Optional<Path> source = files.filter(path -> path.endsWith(file)).findFirst();
            return source.isPresent()
                    && LIBRARY_ONLY
                            .matcher(Files.readString(source.get()).replaceAll("[\\s*]+", " "))
                            .find();
        }
    }

    private void reportMissing(Set<String> wanted, Set<String> present, String prefix) {
        wanted.stream().filter(name -> !present.contains(name)).forEach(name -> problems.add(prefix + name));
    }
}
