package io.github.knapcount.formats.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes CSV in which a user's text stays text. */
public final class Csv {
    private Csv() {}

    /** Returns the lines of some rows, each with its line end. */
    public static String lines(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEach(csv::writeRecord);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /**
     * Escapes a cell, so that a terminal finds no control character in it and a spreadsheet no formula. A spreadsheet
     * may split at semicolons whatever the quotes, so what follows one is guarded like the start.
     */
    public static String text(String name) {
        return Printable.of(name).replaceAll("(^|;)(?=[ \"]*[=+\\-@])", "$1'");
    }
}
