package io.github.knapcount.formats.scanning;

import io.github.knapcount.formats.number.Numerals;
import java.nio.charset.StandardCharsets;

/** What a quick scan of the start of a file shows about its numbers. */
final class NumberShape {
    /** Enough to distinguish a table from a list. The rest of a list is still checked as it is read. */
    private static final int SCANNED = 1 << 15;

    private final byte[] text;
    private final int length;
    private boolean plain = true;
    private int lines;
    private int wideLines;

    NumberShape(byte[] text, int available) {
        this.text = text;
        length = Math.min(available, SCANNED);
        int fields = 0;
        boolean inField = false;
        boolean inComment = false;
        boolean pointed = false;
        for (int i = 0; i < length; i++) {
            byte next = text[i];
            if (next == '\n' || next == '\r') {
                fields = 0;
                inField = false;
                inComment = false;
            } else if (inComment || next == ' ' || next == '\t') {
                inField = false;
            } else if (next == '#' && HashComments.startsAt(text, i, available)) {
                inComment = true;
            } else {
                if (!inField) {
                    inField = true;
                    pointed = false;
                    fields++;
                    lines += fields == 1 ? 1 : 0;
                    wideLines += fields == 2 ? 1 : 0;
                    plain &= next != 'e' && next != 'E';
                }
                plain &= (next >= '0' && next <= '9') || (next == '.' ? !pointed : "+-eE".indexOf(next) >= 0);
                pointed |= next == '.';
            }
        }
    }

    boolean isPlain() {
        return plain;
    }

    boolean isList() {
        return wideLines == 0 || lines == 1;
    }

    /**
     * Tells whether each line is one number, some with spaces between thousands, in a way that no benchmark file can
     * be: with a group that starts with 0, a decimal comma, or a lone number amid the longer lines.
     */
    boolean groupsThousands() {
        if (wideLines == 0) {
            return false;
        }
        String start = new String(text, 0, length, StandardCharsets.UTF_8);
        boolean evident = false;
        boolean afterWide = false;
        boolean loneAmid = false;
        int seen = 0;
        for (String raw : start.lines()
                .limit(length < SCANNED ? Integer.MAX_VALUE : Math.max(1, lines - 1))
                .toArray(String[]::new)) {
            String line = HashComments.strip(raw.strip());
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (!Numerals.isNumber(line)) {
                return false;
            }
            boolean wide = line.indexOf(' ') >= 0;
            evident |= loneAmid || line.contains(" 0") || line.contains(",");
            loneAmid = !wide && (afterWide || seen >= 2);
            afterWide |= wide;
            seen++;
        }
        return evident;
    }
}
