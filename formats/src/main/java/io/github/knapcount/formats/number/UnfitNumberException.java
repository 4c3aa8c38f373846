package io.github.knapcount.formats.number;

import io.github.knapcount.formats.refusal.InputException;

/** A number is inconsistent with the others. The message names the cause and the remedy; the caller adds the place. */
public final class UnfitNumberException extends Exception {
    private static final long serialVersionUID = 1L;

    UnfitNumberException(String text, String problem) {
        super(InputException.quote(text) + " " + problem);
    }

    public String problem() {
        return String.valueOf(getMessage());
    }
}
