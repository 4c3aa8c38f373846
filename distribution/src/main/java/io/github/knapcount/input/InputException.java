package io.github.knapcount.input;

/** A fault in what the user gave. The message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    static InputException at(String file, long line, String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }

    /** Quotes the user's text, shortened to fit a message. */
    public static String quote(String text) {
        return "'" + (text.length() <= 40 ? text : text.substring(0, 37) + "...") + "'";
    }
}
