package io.github.knapcount;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link in the repository's Markdown files leads to a file, and to a heading if it names one. */
class MarkdownLinksTest {
    @Test
    void everyRelativeLinkResolves() throws IOException {
        Path root = Path.of("..").toRealPath();
        assertThat(pages(root.toFile())).contains(root.resolve("README.md"), root.resolve("docs/using/tutorial.md"));
        assertThat(brokenLinks(root)).isEmpty();
    }

    @Test
    void noticesAMissingFileOrHeading(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.md"), "# How `auto` works\n## Feng–Jin\n## Feng–Jin\n");
        Files.writeString(folder.resolve("a.md"), """
                # Top
                [1](#top) [2](b.md#how-auto-works) [3](b.md#fengjin-1) [4](https://example.org/x) `[5](code.md)`
                [6](c.md) [7](b.md#top) ![8](d.png) [9](#end)
                """);
        assertThat(brokenLinks(folder)).containsExactly("a.md: c.md", "a.md: b.md#top", "a.md: d.png", "a.md: #end");
    }

    private static List<String> brokenLinks(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages(root.toFile()).toList()) {
            for (URI link : Outline.of(page).links) {
                if (!link.isAbsolute() && !resolves(page, link)) {
                    broken.add(root.relativize(page) + ": " + link);
                }
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, URI link) throws IOException {
        Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        if (!Files.exists(target)) {
            return false;
        }
        return link.getFragment() == null
                || !target.toString().endsWith(".md")
                || Outline.of(target).anchors.contains(link.getFragment());
    }

    private static Stream<Path> pages(File folder) {
        return Stream.of(folder.listFiles())
                .filter(file -> !List.of("target", ".git").contains(file.getName()))
                .flatMap(file -> file.isDirectory() ? pages(file) : Stream.of(file.toPath()))
                .filter(file -> file.toString().endsWith(".md"));
    }

    private static final class Outline extends AbstractVisitor {
        final List<URI> links = new ArrayList<>();
        final List<String> anchors = new ArrayList<>();
        private final IdGenerator ids = IdGenerator.builder().build();

        static Outline of(Path page) throws IOException {
            Outline outline = new Outline();
            Parser.builder().build().parse(Files.readString(page)).accept(outline);
            return outline;
        }

        @Override
        public void visit(Heading heading) {
            anchors.add(ids.generateId(
                    TextContentRenderer.builder().build().render(heading).strip()));
            visitChildren(heading);
        }

        @Override
        public void visit(Link link) {
            links.add(URI.create(link.getDestination()));
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            links.add(URI.create(image.getDestination()));
        }
    }
}
