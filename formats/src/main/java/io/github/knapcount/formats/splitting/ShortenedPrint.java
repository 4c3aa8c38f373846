package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.refusal.InputException;
import java.util.regex.Pattern;

/** The remarks with which R ends a table that it has not printed whole. */
final class ShortenedPrint {
    private static final Pattern REMARK = Pattern.compile("#.{0,12}\\d more rows?\\b|\\[ reached .{0,80}omitted");

    private ShortenedPrint() {}

    static void requireNoSign(String file, long line, String text) {
        if (REMARK.matcher(text).lookingAt()) {
            throw InputException.at(
                    file, line, "this line says that rows were not printed; save the whole table as CSV");
        }
    }
}
