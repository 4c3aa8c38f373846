package io.github.knapcount.formats.refusal;

/** A fault in what the user gave. The message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
    public static final String UNLIMITED_NOT_POSITIVE = "an item that may be taken any number of times needs a positive"
            + " weight, or there are infinitely many solutions; correct its weight, or give it a bound";

    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException at(String file, long line, String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }

    /**
     * Quotes the user's text, shortened to fit a message, with code points in place of control and invisible
     * characters.
     */
    public static String quote(String text) {
        String shortened = text.length() <= 40 ? text : text.substring(0, 37) + "...";
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < shortened.length(); i++) {
            char next = shortened.charAt(i);
            boolean hidden = Character.isISOControl(next) || Character.getType(next) == Character.FORMAT;
            quoted.append(hidden ? String.format("<U+%04X>", (int) next) : String.valueOf(next));
        }
        return quoted.append("'").toString();
    }
}
