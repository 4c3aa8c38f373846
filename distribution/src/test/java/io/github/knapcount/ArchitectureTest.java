package io.github.knapcount;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the compiled classes of every module, so a new package needs no new rule. */
class ArchitectureTest {
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry("api", Set.of()),
            Map.entry("convolution-spi", Set.of("api")),
            Map.entry("convolution-fft", Set.of("api", "convolution-spi")),
            Map.entry("convolution-maxplus", Set.of("api", "convolution-spi")),
            Map.entry("numerics", Set.of("api")),
            Map.entry("sampler", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("algorithms/exact", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("algorithms/spectral", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("algorithms/baselines", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("algorithms/grid", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("algorithms/rejection", Set.of("api", "convolution-spi", "numerics")),
            Map.entry("estimator", Set.of("api", "convolution-spi", "numerics", "sampler")),
            Map.entry("formats", Set.of("api")),
            Map.entry("experiments", Set.of("api", "estimator", "formats")),
            Map.entry("distribution", Set.of("api", "estimator", "formats", "experiments")));
    private static final List<String> INTERNAL_LIBRARIES =
            List.of("com.google.common", "it.unimi.dsi", "dagger", "jakarta.inject", "javax.inject");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(
                    MAY_USE.keySet().stream().map(ArchitectureTest::classesOf).toList());

    @Test
    void everyModuleUsesOnlyTheLayersBelowIt() {
        List<String> breaches = new ArrayList<>();
        for (JavaClass origin : CLASSES) {
            String from = moduleOf(origin);
            for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (CLASSES.contain(target.getName())
                        && !moduleOf(target).equals(from)
                        && !MAY_USE.get(from).contains(moduleOf(target))) {
                    breaches.add(dependency.getDescription());
                }
            }
        }
        assertThat(CLASSES.stream().map(ArchitectureTest::moduleOf)).contains("api", "estimator", "distribution");
        assertThat(breaches).isEmpty();
    }

    @Test
    void everyAlgorithmModuleHasARule() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../algorithms"))) {
            assertThat(MAY_USE)
                    .containsKeys(folders.map(folder -> "algorithms/" + folder.getFileName())
                            .toArray(String[]::new));
        }
    }

    @Test
    void algorithmsUseOnlyWhatAThirdPartyCouldAndTheNumerics() {
        noClasses()
                .that(describe("are algorithms", type -> moduleOf(type).startsWith("algorithms/")))
                .should()
                .dependOnClassesThat(describe(
                        "are internal",
                        type -> type.getPackageName().matches("io\\.github\\.knapcount\\.convolution\\..*")))
                .check(CLASSES);
    }

    @Test
    void fengJinLooksItsComponentsUpInOnePlace() {
        noClasses()
                .that()
                .resideInAPackage("..fengjin")
                .and()
                .haveNameNotMatching(".*FengJinComponent.*")
                .should()
                .callMethodWhere(
                        describe("looks a component up", call -> call.getName().startsWith("component")))
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noModuleHoldsAQuarterOfTheSource() throws IOException {
        Map<String, Long> lines = new TreeMap<>();
        for (String module : MAY_USE.keySet()) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    lines.merge(module, (long) Files.readAllLines(file).size(), Long::sum);
                }
            }
        }
        long total = lines.values().stream().mapToLong(Long::longValue).sum();
        assertThat(lines)
                .allSatisfy((module, own) -> assertThat(4 * own).as(module).isLessThan(total));
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        assertThat(CLASSES.stream()
                        .filter(type -> moduleOf(type).equals("api"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type -> !type.isPrimitive())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .allMatch(name -> name.matches("(java|org\\.jspecify|io\\.github\\.knapcount)\\..*"));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void exportedSignaturesHideTheLibrariesWithin() {
        Set<String> exported = MAY_USE.keySet().stream()
                .filter(module -> Files.exists(classesOf(module).resolve("module-info.class")))
                .flatMap(module -> ModuleFinder.of(classesOf(module)).findAll().stream())
                .flatMap(module -> module.descriptor().exports().stream())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        assertThat(exported).contains("io.github.knapcount", "io.github.knapcount.api");
        assertThat(CLASSES.stream()
                        .filter(type -> exported.contains(type.getPackageName()) && isVisible(type))
                        .flatMap(type -> signatureOf(type)
                                .flatMap(part -> part.getAllInvolvedRawTypes().stream())
                                .filter(used -> INTERNAL_LIBRARIES.stream().anyMatch(used.getName()::startsWith))
                                .map(used -> type.getName() + " exposes " + used.getName())))
                .isEmpty();
    }

    private static Stream<JavaType> signatureOf(JavaClass type) {
        List<JavaType> parts = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(parts::add);
        parts.addAll(type.getTypeParameters());
        type.getFields().stream().filter(ArchitectureTest::isOpen).forEach(field -> parts.add(field.getType()));
        type.getCodeUnits().stream().filter(ArchitectureTest::isOpen).forEach(unit -> {
            parts.add(unit.getReturnType());
            parts.addAll(unit.getParameterTypes());
            parts.addAll(unit.getTypeParameters());
            parts.addAll(unit.getExceptionTypes());
        });
        return parts.stream();
    }

    private static boolean isVisible(JavaClass type) {
        return isOpen(type)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    private static boolean isOpen(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static Path classesOf(String module) {
        return Path.of("..", module, "target", "classes").toAbsolutePath().normalize();
    }

    private static String moduleOf(JavaClass type) {
        Path file = Path.of(type.getSource().orElseThrow().getUri());
        return MAY_USE.keySet().stream()
                .filter(module -> file.startsWith(classesOf(module)))
                .findAny()
                .orElseThrow();
    }
}
