package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjLongConsumer;

/** Cuts OPB text into tokens, which need no spaces between them. It holds one token at a time. */
final class OpbTokens {
    /** What a token is. */
    enum TokenKind {
        NUMBER,
        WORD,
        RELATION,
        SYMBOL,
        END
    }

    /** No header or directive needs more of a comment than this. */
    private static final int COMMENT_START = 1000;

    private final String file;
    private final Reader reader;
    private final ObjLongConsumer<String> comments;
    private final char[] buffer = new char[8192];
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int limit;
    private long line;
    private long tokenLine;
    private boolean startsLine = true;
    private TokenKind kind = TokenKind.END;
    private String text = "";

    /** Takes a listener for each comment, with a leading # but no leading star, and its line. */
    OpbTokens(String file, long firstLine, InputStream stream, ObjLongConsumer<String> comments) {
        this.file = file;
        this.comments = comments;
        reader = new InputStreamReader(stream, StandardCharsets.UTF_8);
        line = firstLine;
        tokenLine = firstLine;
    }

    TokenKind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    /** Returns the line of this token, or at the end that of the last. */
    long line() {
        return tokenLine;
    }

    boolean is(String token) {
        return text.equals(token);
    }

    /** Tells whether this token is {@code word} before a colon, which distinguishes a keyword from a variable. */
    boolean isLabel(String word) throws IOException {
        if (!text.equalsIgnoreCase(word)) {
            return false;
        }
        skipBlanksAndComments();
        return peek() == ':';
    }

    /** Moves past this token if it is {@code token}, and tells whether it was. */
    boolean skip(String token) throws IOException {
        boolean found = is(token);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() throws IOException {
        skipBlanksAndComments();
        pending.setLength(0);
        int first = peek();
        if (first < 0) {
            kind = TokenKind.END;
            text = "";
            return;
        }
        tokenLine = line;
        startsLine = false;
        take();
        if (isDigit(first)) {
            kind = TokenKind.NUMBER;
            while (isDigit(peek()) || peek() == '.') {
                take();
            }
            requireNoExponent();
        } else if (Character.isLetter(first) || first == '_' || first == '$') {
            kind = TokenKind.WORD;
            takeName();
        } else if (isRelation(first)) {
            kind = TokenKind.RELATION;
            while (isRelation(peek())) {
                take();
            }
        } else {
            kind = TokenKind.SYMBOL;
        }
        text = first == '−' ? "-" : pending.toString();
    }

    InputException error(String problem) {
        return InputException.at(file, tokenLine, problem);
    }

    /** {@code 1e+3 a} would otherwise be read as {@code 1 e + 3 a}. */
    private void requireNoExponent() throws IOException {
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(peek(1) == '+' || peek(1) == '-' ? 2 : 1))) {
            throw error("the e after " + InputException.quote(pending.toString())
                    + " may start an exponent or a variable; write the integer in full, or a space before the e");
        }
    }

    /** Within brackets, as in {@code x[1,-2]}, a name may also contain characters that would otherwise end it. */
    private void takeName() throws IOException {
        int depth = 0;
        for (int next = peek(); continuesName(next, depth); next = peek()) {
            depth += "[({".indexOf(next) >= 0 ? 1 : "])}".indexOf(next) >= 0 ? -1 : 0;
            take();
        }
        if (depth != 0) {
            throw error("the brackets in " + InputException.quote(pending.toString())
                    + " do not match; write each name without spaces");
        }
        if (peek() == '-' && Character.isLetterOrDigit(peek(1)) && !OpbVariables.isNumbered(pending)) {
            throw error("the '-' after " + InputException.quote(pending.toString())
                    + " may be a minus or part of the name; put a space before a minus, and _ in a name");
        }
    }

    private boolean continuesName(int next, int depth) throws IOException {
        if (next == '#') {
            return isDigit(peek(1)) || !OpbVariables.isNumbered(pending);
        }
        return Character.isLetterOrDigit(next)
                || "_$.'@[](){}".indexOf(next) >= 0
                || (depth > 0 && ",-:".indexOf(next) >= 0)
                || Character.getType(next) == Character.NON_SPACING_MARK
                || Character.getType(next) == Character.COMBINING_SPACING_MARK;
    }

    private void skipBlanksAndComments() throws IOException {
        for (int next = peek(); next >= 0; next = peek()) {
            if (next == '\n' || next == '\r') {
                position++;
                if (next == '\r' && peek() == '\n') {
                    position++;
                }
                line++;
                startsLine = true;
            } else if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
                position++;
            } else if (next == '*' && (startsLine || is(";"))) {
                comments.accept(restOfLine(), line);
            } else if (next == '#') {
                comments.accept("#" + restOfLine(), line);
            } else {
                return;
            }
        }
    }

    private String restOfLine() throws IOException {
        pending.setLength(0);
        for (position++; peek() >= 0 && peek() != '\n' && peek() != '\r'; position++) {
            if (pending.length() < COMMENT_START && (!pending.isEmpty() || !Character.isWhitespace(peek()))) {
                pending.append(buffer[position]);
            }
        }
        return pending.toString();
    }

    private void take() {
        if (pending.length() == InputLimits.NUMBER_LENGTH) {
            throw error(InputException.quote(pending.toString()) + " is longer than the limit of "
                    + InputLimits.NUMBER_LENGTH + " digits or letters; shorten it");
        }
        pending.append(buffer[position++]);
    }

    private int peek() throws IOException {
        return peek(0);
    }

    private int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = reader.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return -1;
            }
            limit += count;
        }
        return buffer[position + ahead];
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isRelation(int character) {
        return "<>=!≤≥≠".indexOf(character) >= 0;
    }
}
