package io.github.knapcount.input;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A file's name and its first four lines that hold a field: all that a format needs to recognise it. */
final class Head {
    private static final int LINES = 4;

    private final String file;
    private final String text;
    private final List<Line> lines = new ArrayList<>();

    Head(String file, byte[] text, int length) {
        this.file = file;
        this.text = new String(text, 0, length, StandardCharsets.UTF_8);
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

    String file() {
        return file;
    }

    /** Returns the start of the file as it is, comments included. */
    String text() {
        return text;
    }

    /** Returns the number of fields on a line, counted from 0, or 0 if the file has no such line. */
    int width(int index) {
        return index < lines.size() ? lines.get(index).width() : 0;
    }

    /** Returns the first field of a line, or the empty string. */
    String first(int index) {
        return index < lines.size() ? lines.get(index).first() : "";
    }

    /** Returns a line's number in the file, where empty lines count too, or 0. */
    int lineNumber(int index) {
        return index < lines.size() ? lines.get(index).number() : 0;
    }

    boolean startsWithDigit() {
        return !first(0).isEmpty() && Character.isDigit(first(0).charAt(0));
    }

    /**
     * Tells whether the file is named like a benchmark and holds at most two lone numbers. A benchmark file cut off that
     * early looks just like a plain list, so only its name tells.
     */
    boolean isStubNamed(String pattern) {
        return width(0) == 1 && width(1) <= 1 && width(2) == 0 && file.matches("(.*[/\\\\])?(" + pattern + ")");
    }

    private void add(int number, String text) {
        int comment = text.indexOf('#');
        StringTokenizer fields = new StringTokenizer(comment < 0 ? text : text.substring(0, comment), " \t");
        if (fields.hasMoreTokens()) {
            lines.add(new Line(number, fields.countTokens(), fields.nextToken()));
        }
    }

    private record Line(int number, int width, String first) {}
}
