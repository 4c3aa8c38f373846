package io.github.knapcount;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the sources of the packages that are exported to everyone, so a new package or module needs no new rule. */
class PublicJavadocTest {
    private static final Pattern SINCE = Pattern.compile("@since \\d+\\.\\d+\\.\\d+\\s");
    private static final List<Declaration> API = new ArrayList<>();
    private static final List<String> MODULES = new ArrayList<>();

    /** A public or protected type or member. Its comment is empty if it has none. */
    private record Declaration(String name, Tree tree, String comment) {}

    @BeforeAll
    static void parse() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            for (Path source : exportedSources(compiler, files)) {
                JavacTask task = task(compiler, files, source);
                for (CompilationUnitTree unit : task.parse()) {
                    for (Tree type : unit.getTypeDecls()) {
                        collect(
                                Trees.instance(task),
                                new TreePath(new TreePath(unit), type),
                                unit.getPackageName() + "");
                    }
                }
            }
        }
        assertThat(API)
                .extracting(Declaration::name)
                .contains(
                        "io.github.knapcount.Knapcount.Builder.build",
                        "io.github.knapcount.spi.Context.seed",
                        "io.github.knapcount.api.Guarantee.EXACT");
    }

    @Test
    void everythingHasACommentOrInheritsOne() {
        assertThat(API.stream()
                        .filter(declaration -> declaration.comment().isBlank() && !overrides(declaration.tree()))
                        .map(Declaration::name))
                .isEmpty();
    }

    @Test
    void everyTypeNamesItsFirstRelease() {
        assertThat(API.stream()
                        .filter(declaration -> declaration.tree() instanceof ClassTree)
                        .filter(type -> !SINCE.matcher(type.comment() + " ").find())
                        .map(Declaration::name))
                .isEmpty();
    }

    /** Sees only a method's own {@code throw new}, not what the methods that it calls may throw. */
    @Test
    void whatAMethodThrowsHasATag() {
        List<String> untagged = new ArrayList<>();
        for (Declaration member : API) {
            if (member.tree() instanceof MethodTree method && !member.comment().isBlank()) {
                thrownBy(method).stream()
                        .filter(type -> !Pattern.compile("@throws ([\\w.]+\\.)?" + type + "\\s")
                                .matcher(member.comment())
                                .find())
                        .forEach(type -> untagged.add(member.name() + " throws " + type));
            }
        }
        assertThat(untagged).isEmpty();
    }

    @Test
    void theSiteHasEveryModuleThatExportsToEveryone() throws IOException {
        assertThat(Files.readString(Path.of("../pom.xml")))
                .contains(MODULES.stream().map(name -> "--module " + name + "<").toList());
    }

    private static List<Path> exportedSources(JavaCompiler compiler, StandardJavaFileManager files) throws IOException {
        List<Path> modules = new ArrayList<>(list(Path.of("..")));
        modules.addAll(list(Path.of("../algorithms")));
        List<Path> sources = new ArrayList<>();
        for (Path module : modules) {
            Path descriptor = module.resolve("src/main/java/module-info.java");
            if (!Files.exists(descriptor)) {
                continue;
            }
            CompilationUnitTree unit =
                    task(compiler, files, descriptor).parse().iterator().next();
            for (Tree directive : unit.getModule().getDirectives()) {
                if (directive instanceof ExportsTree exports && exports.getModuleNames() == null) {
                    MODULES.add(unit.getModule().getName().toString());
                    String folder = exports.getPackageName().toString().replace('.', '/');
                    list(descriptor.resolveSibling(folder)).stream()
                            .filter(file -> file.toString().endsWith(".java"))
                            .forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private static JavacTask task(JavaCompiler compiler, StandardJavaFileManager files, Path source) {
        return (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(source));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static void collect(Trees trees, TreePath path, String owner) {
        Tree tree = path.getLeaf();
        String comment = Objects.toString(trees.getDocComment(path), "");
        if (tree instanceof MethodTree method && isVisible(method.getModifiers(), path)) {
            API.add(new Declaration(owner + "." + method.getName(), tree, comment));
        } else if (tree instanceof VariableTree field && isVisible(field.getModifiers(), path)) {
            API.add(new Declaration(owner + "." + field.getName(), tree, comment));
        } else if (tree instanceof ClassTree type && isVisible(type.getModifiers(), path)) {
            String name = owner + "." + type.getSimpleName();
            API.add(new Declaration(name, tree, comment));
            type.getMembers().forEach(member -> collect(trees, new TreePath(path, member), name));
        }
    }

    private static boolean isVisible(ModifiersTree modifiers, TreePath path) {
        Set<Modifier> flags = modifiers.getFlags();
        return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    private static boolean overrides(Tree tree) {
        return tree instanceof MethodTree method
                && method.getModifiers().getAnnotations().stream()
                        .anyMatch(mark -> mark.getAnnotationType().toString().equals("Override"));
    }

    private static List<String> thrownBy(MethodTree method) {
        List<String> types = new ArrayList<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitThrow(ThrowTree statement, Void unused) {
                if (statement.getExpression() instanceof NewClassTree created) {
                    types.add(created.getIdentifier().toString());
                }
                return null;
            }
        }.scan(method.getBody(), null);
        return types;
    }
}
