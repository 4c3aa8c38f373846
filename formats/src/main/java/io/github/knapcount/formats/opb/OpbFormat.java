package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** The format of the pseudo-Boolean competition, with one linear constraint. */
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
        if (file.endsWith(".opb") || file.endsWith(".opb.gz") || file.endsWith(".wbo")) {
            return true;
        }
        String text = head.text();
        if (text.indexOf('x') < 0 && text.indexOf('*') < 0) {
            return false;
        }
        if (OpbSigns.HEADER.matcher(text).find()) {
            return true;
        }
        String statements =
                OpbSigns.COMMENT.matcher(text).replaceAll("").replace('−', '-').strip();
        return OpbSigns.OBJECTIVE.matcher(statements).lookingAt()
                || OpbSigns.TWO_TERMS.matcher(statements).lookingAt()
                || (OpbSigns.TERM.matcher(statements).lookingAt()
                        && OpbSigns.RELATION.matcher(statements).lookingAt());
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        options.chooseInstance(fields.file(), 1);
        return new OpbParser(fields.file(), fields.line(), fields.rest()).parse();
    }

    /** Compiled on first use, which a plain list never makes. */
    private static final class OpbSigns {
        private static final String TERM_TEXT = "[-+]?\\s*+[\\d.]*+\\s*+\\*?\\s*+~?x\\d++";

        static final Pattern HEADER = Pattern.compile("(?m)^[ \\t]*+\\*[ \\t]*+#variable\\s*+=");
        static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+[*#].*+");
        static final Pattern OBJECTIVE =
                Pattern.compile("(min|max)\\s*+:\\s*+(;|" + TERM_TEXT + ")|soft:\\s*+\\d*+\\s*+;");
        static final Pattern TERM = Pattern.compile("(\\[\\d++]\\s*+)?" + TERM_TEXT);
        static final Pattern TWO_TERMS = Pattern.compile(TERM_TEXT + "(\\s*+(?=[-+])|[ ]++(?=\\d))" + TERM_TEXT);
        static final Pattern RELATION = Pattern.compile("[-+~*x.\\d\\s\\[\\]]++[<>=!≤≥]");

        private OpbSigns() {}
    }
}
