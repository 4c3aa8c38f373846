package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses the comments that model counters treat as directives, since ignoring one would change the question. Prose may
 * start with the same word, so a keyword counts only before numbers or a variable.
 */
final class OpbDirectives {
    private static final String LITERAL = "[-+~]?x?\\d++";

    private final List<Directive> directives = List.of(
            Directive.of(
                    "xor constraints are not supported; remove these lines to count without them, or use a general"
                            + " model counter",
                    "xn?or[\\s:(]*+($|" + LITERAL + "\\b|.*[\\s=]([01]|true|false)[\\s;]*+$)"
                            + "|x\\s*+-?\\d[-\\d\\s]*\\s0\\s*+$|x\\s++~?x\\d",
                    "xn?or[\\s:(]++[-+~]?([^\\s;^]+?)[,)]?([\\s;^]|,x\\d|$)"),
            Directive.of(
                    "literal weights are read only by 'count' and 'sample', from lines such as '* w -3 0.25'; write them so,"
                            + " or remove these lines to count without weights",
                    "w\\s++" + LITERAL + "\\s++[-+.\\d]|p\\s++weight\\b|t\\s++(wmc|pwmc|wpmc)\\b",
                    "(?:w|weight)\\s++[-+~]?(\\S++)\\s++[-+]?\\.?\\d"),
            Directive.of(
                    "projection is not supported; remove this line to count over all variables",
                    "p\\s++show\\b|t\\s++pmc\\b|ind\\s*+$|(ind|vp)[\\s:]++x?\\d"
                            + "|(show|proj|projection|preserved)[\\s:]++x?\\d[x\\d\\s,;]*+$",
                    "(?:ind|vp|preserved:)[\\s:]++([^\\s;]++)"),
            Directive.of(
                    "assumptions are not supported; remove this line, and put their values into the constraint",
                    "(assume|assumptions?|fix)[\\s:]++" + LITERAL + "[-+~x=\\d\\s,;]*+$",
                    "(?:assume|assumptions?|fix)[\\s:]++[-+~]?([^\\s;=]++)[\\s;=01]*+$"));

    private final String file;

    /** The refusals that are due if a word turns out to name a variable, with their lines. */
    private final Map<Suspect, Long> suspects = new LinkedHashMap<>();

    OpbDirectives(String file) {
        this.file = file;
    }

    void read(String comment, long line) {
        for (Directive directive : directives) {
            if (directive.certain().matcher(comment).lookingAt()) {
                throw InputException.at(file, line, directive.refusal());
            }
            Matcher named = directive.beforeName().matcher(comment);
            if (named.lookingAt()) {
                suspects.putIfAbsent(new Suspect(named.group(1), directive.refusal()), line);
            }
        }
    }

    void check(OpbVariables variables) {
        suspects.forEach((suspect, line) -> {
            if (variables.contains(suspect.word())) {
                throw InputException.at(file, line, suspect.refusal());
            }
        });
    }

    /** The first group of {@code beforeName} is the word that may name a variable. */
    private record Directive(String refusal, Pattern certain, Pattern beforeName) {
        static Directive of(String refusal, String certain, String beforeName) {
            return new Directive(refusal, compile(certain), compile(beforeName));
        }

        /** Lines copied from a DIMACS file keep its comment mark, {@code c}. */
        private static Pattern compile(String body) {
            return Pattern.compile("(?iU)[*#\\s]*+(?:c\\s++)?(?:" + body + ")");
        }
    }

    private record Suspect(String word, String refusal) {}
}
