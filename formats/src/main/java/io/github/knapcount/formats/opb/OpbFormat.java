package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The format of the pseudo-Boolean competition, with one linear constraint, or two on the same sum. */
public final class OpbFormat implements FileFormat {
    static final String NAME = "opb";

    @Override
    public String name() {
        return NAME;
    }

    /** A table may have a title between stars, or columns named x1 and x2, so neither is enough. */
    @Override
    public boolean recognises(FileHead head) {
        String file = head.file().toLowerCase(Locale.ROOT);
        for (String packing : List.of("", ".gz", ".xz", ".bz2")) {
            if (file.endsWith(".opb" + packing) || file.endsWith(".wbo" + packing)) {
                return true;
            }
        }
        String text = head.text();
        if (text.indexOf('x') < 0 && text.indexOf('*') < 0 && text.indexOf(';') < 0) {
            return false;
        }
        if (OpbSigns.HEADER.matcher(text).find()) {
            return true;
        }
        String statements =
                OpbSigns.COMMENT.matcher(text).replaceAll("").replace('−', '-').strip();
        return OpbSigns.OBJECTIVE.matcher(statements).lookingAt()
                || OpbSigns.TWO_TERMS.matcher(statements).lookingAt()
                || (OpbSigns.NAMED_TERMS.matcher(statements).lookingAt()
                        && OpbSigns.STATEMENT.matcher(statements).lookingAt())
                || (OpbSigns.TERM.matcher(statements).lookingAt()
                        && OpbSigns.RELATION.matcher(statements).lookingAt());
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        return new OpbParser(fields.file(), fields.line(), fields.rest(), options.purpose() == Purpose.SUMS).parse();
    }

    /** Compiled on first use, which a plain list never makes. */
    private static final class OpbSigns {
        private static final String TERM_TEXT = "[-+]?\\s*+[\\d.]*+\\s*+\\*?\\s*+~?x\\d++";
        private static final String NAMED_TERM = "\\d*+\\s*+\\*?\\s*+~?[\\p{L}_$][^-+\\s;<>=]*+";

        static final Pattern HEADER = Pattern.compile("(?m)^[ \\t]*+\\*[ \\t]*+#variable\\s*+=");
        static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+[*#].*+");
        static final Pattern OBJECTIVE =
                Pattern.compile("(min|max)\\s*+:\\s*+(;|" + TERM_TEXT + ")|soft:\\s*+\\d*+\\s*+;");
        static final Pattern TERM = Pattern.compile("(\\[\\d++]\\s*+)?" + TERM_TEXT);
        static final Pattern TWO_TERMS = Pattern.compile(TERM_TEXT + "(\\s*+(?=[-+])|[ ]++(?=\\d))" + TERM_TEXT);
        static final Pattern RELATION = Pattern.compile("[-+~*x.\\d\\s\\[\\]]++[<>=!≤≥]");

        /** Any word may be a name, so a title such as {@code n = 5;} is recognised by its lack of a sign. */
        static final Pattern NAMED_TERMS = Pattern.compile(
                "(m(in|ax)\\s*+:[^;]*+;\\s*+)?" + "([-+]|" + NAMED_TERM + "\\s*+(?=[-+\\d])[-+]?)\\s*+" + NAMED_TERM);

        static final Pattern STATEMENT =
                Pattern.compile("(m(in|ax)\\s*+:[^;]*+;)?[^;<>=≤≥]++[<>=≤≥]++\\s*+[-+]?\\d++\\s*+;(?!;)");

        private OpbSigns() {}
    }
}
