package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.SkippedRows.Reason;
import io.github.knapcount.formats.contract.TableOptions.LineRange;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The characters of a table. A byte that is not UTF-8 is read as Windows-1252, every line ends with a line feed, and
 * ignored lines are empty, so that the others keep their numbers.
 */
final class TableText extends Reader {
    /** A line added after the text. A parser that does not meet it as a row of its own has an open quote. */
    static final String END = "\uffff";

    private static final int CHUNK = 1 << 18;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final String file;
    private final InputStream stream;
    private final NoteTaker notes;
    private final Deque<LineRange> ignored;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final String legacyCharacters;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    private final CharBuffer characters = CharBuffer.allocate(CHUNK + 3);
    private boolean drained;
    private boolean afterReturn;
    private boolean tabsAreBlanks;
    private long line = 1;
    private long lastIgnored;

    TableText(String file, InputStream stream, List<LineRange> ignoredLines, NoteTaker notes) throws IOException {
        this.file = file;
        this.stream = stream;
        this.notes = notes;
        ignored = new ArrayDeque<>(ignoredLines.stream()
                .sorted(Comparator.comparingLong(LineRange::first))
                .toList());
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        legacyCharacters = new String(all, LEGACY);
        fill();
    }

    /** Returns the first lines without consuming them. A line that is cut short is left out unless it is the only one. */
    List<String> firstLines() {
        String start = characters.toString();
        int end = drained ? start.length() - END.length() - 1 : start.lastIndexOf('\n');
        boolean whole = end > 0 && (drained || start.length() - end < CHUNK / 2);
        return (whole ? start.substring(0, end) : start).lines().toList();
    }

    void readTabsAsBlanks() {
        tabsAreBlanks = true;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!characters.hasRemaining()) {
            if (drained) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, characters.remaining());
        characters.get(target, offset, count);
        for (int i = offset; tabsAreBlanks && i < offset + count; i++) {
            target[i] = target[i] == '\t' ? ' ' : target[i];
        }
        return count;
    }

    @Override
    public void close() {
        // The stream belongs to the caller.
    }

    private void fill() throws IOException {
        InputLimits.requireFewLines(file, line);
        int wanted = bytes.remaining();
        int count = stream.readNBytes(bytes.array(), bytes.position(), wanted);
        drained = count < wanted;
        bytes.position(bytes.position() + count).flip();
        characters.clear();
        while (decoder.decode(bytes, characters, drained).isError()) {
            characters.put(legacyCharacters.charAt(Byte.toUnsignedInt(bytes.get())));
        }
        bytes.compact();
        characters.position(normalise(characters.array(), characters.position()));
        if (drained) {
            characters.put("\n" + END + "\n");
        }
        characters.flip();
    }

    private int normalise(char[] text, int length) {
        int kept = 0;
        boolean ignoring = ignoresLine();
        for (int i = 0; i < length; i++) {
            char next = text[i];
            if (next == '\r' || (next == '\n' && !afterReturn)) {
                text[kept++] = '\n';
                line++;
                ignoring = ignoresLine();
            } else if (next != '\n' && !ignoring) {
                text[kept++] = next == END.charAt(0) ? '\ufffd' : next;
            } else if (ignoring && lastIgnored != line && !Character.isWhitespace(next)) {
                lastIgnored = line;
                notes.skip(Reason.IGNORED, line);
            }
            afterReturn = next == '\r';
        }
        return kept;
    }

    private boolean ignoresLine() {
        while (!ignored.isEmpty() && ignored.getFirst().last() < line) {
            ignored.removeFirst();
        }
        return !ignored.isEmpty() && ignored.getFirst().first() <= line;
    }
}
