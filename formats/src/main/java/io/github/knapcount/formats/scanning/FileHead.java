package io.github.knapcount.formats.scanning;

import io.github.knapcount.formats.number.DecimalParser;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A file's name, its first four lines that hold a field, and the shape of its start: all that recognises a format. */
public final class FileHead {
    private static final int LINES = 4;
    private static final int SHORT = 100_000;
    private static final int NOT_NUMBERS = Integer.MAX_VALUE;

    private final String file;
    private final String text;
    private final List<HeadLine> lines = new ArrayList<>();
    private final NumberShape shape;

    public FileHead(String file, byte[] text, int length) {
        this.file = file;
        this.text = new String(text, 0, length, StandardCharsets.UTF_8);
        shape = new NumberShape(text, length);
        int start = 0;
        for (int number = 1; start < length && lines.size() < LINES; number++) {
            int end = start;
            while (end < length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            add(number, new String(text, start, end - start, StandardCharsets.UTF_8));
            start = end + 1 < length && text[end] == '\r' && text[end + 1] == '\n' ? end + 2 : end + 1;
        }
    }

    public String file() {
        return file;
    }

    /** Returns the start of the file as it is, comments included. */
    public String text() {
        return text;
    }

    /**
     * Returns how many plain numbers make up a line, counted from 0. That is 0 if the file has no such line, and more
     * than any format expects if the line holds anything else.
     */
    public int width(int index) {
        return index < lines.size() ? lines.get(index).width() : 0;
    }

    /** Returns the first field of a line, or the empty string. */
    public String first(int index) {
        return index < lines.size() ? lines.get(index).first() : "";
    }

    /** Returns a line's number in the file, where empty lines count too, or 0. */
    public int lineNumber(int index) {
        return index < lines.size() ? lines.get(index).number() : 0;
    }

    /** Tells whether the file starts with a digit, and its spaces separate numbers rather than thousands. */
    public boolean startsLikeBenchmark() {
        return !first(0).isEmpty() && Character.isDigit(first(0).charAt(0)) && !shape.groupsThousands();
    }

    /** Tells whether the start holds only comments and numbers in the form that {@link DecimalParser} reads. */
    public boolean isPlain() {
        return shape.isPlain();
    }

    public boolean isPlainList() {
        return shape.isPlain() && shape.isList() && !shape.groupsThousands();
    }

    /**
     * Tells whether the file is named like a benchmark and holds at most two lone numbers. A benchmark file cut off that
     * early looks just like a plain list, so only its name identifies it.
     */
    public boolean isStubNamed(String pattern) {
        return width(0) == 1 && width(1) <= 1 && width(2) == 0 && isNamed(pattern);
    }

    public boolean isNamed(String pattern) {
        return file.matches("(.*[/\\\\])?(" + pattern + ")");
    }

    /** Tells whether {@link #text} is surely the whole file. */
    public boolean isShort() {
        return text.length() < SHORT;
    }

    private void add(int number, String text) {
        int comment = text.indexOf('#');
        String bare = comment < 0 ? text : text.substring(0, comment);
        StringTokenizer fields = new StringTokenizer(bare, " \t");
        if (fields.hasMoreTokens()) {
            byte[] bytes = bare.getBytes(StandardCharsets.UTF_8);
            int width = new NumberShape(bytes, bytes.length).isPlain() ? fields.countTokens() : NOT_NUMBERS;
            lines.add(new HeadLine(number, width, fields.nextToken()));
        }
    }

    private record HeadLine(int number, int width, String first) {}
}
