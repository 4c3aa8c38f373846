package io.github.knapcount.formats.text;

/** Text that is safe to show. */
public final class Printable {
    private Printable() {}

    /** Replaces control and invisible characters, such as escapes, by their code points. */
    public static String of(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean hidden = Character.isISOControl(next)
                    || Character.getType(next) == Character.FORMAT
                    || (next != ' ' && Character.isSpaceChar(next));
            shown.append(hidden ? String.format("<U+%04X>", (int) next) : String.valueOf(next));
        }
        return shown.toString();
    }
}
