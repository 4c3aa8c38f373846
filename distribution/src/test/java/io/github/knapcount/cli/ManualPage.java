package io.github.knapcount.cli;

import io.github.knapcount.cli.ManualExample.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Finds the examples on a Markdown page. CONTRIBUTING.md describes how to write them. */
final class ManualPage extends AbstractVisitor {
    private static final Set<String> NOT_RUN = Set.of("", "sh", "text", "csv", "json", "xml", "mermaid");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^\\$ [\\w.]|\\./knapcount\\s|knapcount [a-z]+ .*examples/");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.print.*; // (.*)");

    final List<ManualExample> examples = new ArrayList<>();

    /** Blocks that look like examples, but would not be run or compared. */
    final List<String> unchecked = new ArrayList<>();

    private ManualPage() {}

    static ManualPage of(String markdown) {
        ManualPage page = new ManualPage();
        Parser.builder().build().parse(markdown).accept(page);
        return page;
    }

    @Override
    public void visit(FencedCodeBlock block) {
        String code = block.getLiteral();
        switch (language(block)) {
            case "console" -> addCommands(code);
            case "java" -> {
                Stream<String> comments =
                        code.lines().map(PRINTED::matcher).filter(Matcher::find).map(line -> line.group(1));
                examples.add(new ManualExample(
                        Language.JAVA,
                        code,
                        Stream.concat(comments, outputAfter(block)).toList()));
            }
            case "python" -> continueScript(Language.PYTHON, block);
            case "r" -> continueScript(Language.R, block);
            case "output" -> {
                if (!Set.of("java", "python", "r").contains(language(block.getPrevious()))) {
                    unchecked.add(code);
                }
            }
            default -> {
                if (NOT_RUN.contains(language(block))) {
                    expectNoCommand(code);
                } else {
                    unchecked.add(code);
                }
            }
        }
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        expectNoCommand(block.getLiteral());
    }

    @Override
    public void visit(HtmlBlock block) {
        expectNoCommand(block.getLiteral());
    }

    @Override
    public void visit(Code span) {
        if (span.getLiteral().startsWith("./knapcount ")) {
            examples.add(new ManualExample(Language.CONSOLE, span.getLiteral(), List.of(ManualExample.ANY_LINES)));
        } else {
            expectNoCommand(span.getLiteral());
        }
    }

    private void expectNoCommand(String text) {
        if (COMMAND.matcher(text).find()) {
            unchecked.add(text);
        }
    }

    private void addCommands(String session) {
        for (String part : session.split("(?m)^(?=\\$ )", -1)) {
            if (!part.startsWith("$ ")) {
                unchecked.add(part);
                continue;
            }
            // A backslash at the end of a line continues the command.
            String[] commandAndOutput = part.substring(2).split("(?<!\\\\)\n", 2);
            examples.add(new ManualExample(
                    Language.CONSOLE,
                    commandAndOutput[0],
                    commandAndOutput[1].lines().toList()));
        }
    }

    /** The blocks of one language are one script, so that later ones can use what earlier ones define. */
    private void continueScript(Language language, FencedCodeBlock block) {
        ManualExample start = examples.stream()
                .filter(example -> example.language() == language)
                .findFirst()
                .orElse(new ManualExample(language, "", List.of()));
        examples.remove(start);
        examples.add(new ManualExample(
                language,
                start.code() + block.getLiteral(),
                Stream.concat(start.shown().stream(), outputAfter(block)).toList()));
    }

    private static Stream<String> outputAfter(Node block) {
        return block.getNext() instanceof FencedCodeBlock next && language(next).equals("output")
                ? next.getLiteral().lines()
                : Stream.empty();
    }

    private static String language(@Nullable Node node) {
        return node instanceof FencedCodeBlock block ? Objects.requireNonNullElse(block.getInfo(), "") : "";
    }
}
