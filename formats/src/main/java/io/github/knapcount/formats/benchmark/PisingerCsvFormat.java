package io.github.knapcount.formats.benchmark;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;

/**
 * Several instances, each with a name, lines for {@code n}, {@code c}, {@code z} and {@code time}, then
 * {@code index,profit,weight,x} lines and a line of dashes.
 */
public final class PisingerCsvFormat implements FileFormat {
    @Override
    public String name() {
        return "pisinger-csv";
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.first(0).startsWith("knapPI")
                || (head.first(1).equals("n") && head.first(2).equals("c"));
    }

    @Override
    public FileContents read(FieldScanner fields, ReadRequest options) throws IOException {
        fields.partAtCommas();
        BenchmarkLines lines = new BenchmarkLines(fields, this, options);
        FileContents chosen = null;
        int instances = 0;
        do {
            FileContents contents = readInstance(fields, lines);
            if (++instances == options.instance().orElse(1)) {
                chosen = contents;
            }
        } while (fields.nextLine());
        options.chooseInstance(fields.file(), instances);
        return Objects.requireNonNull(chosen);
    }

    private FileContents readInstance(FieldScanner fields, BenchmarkLines lines) throws IOException {
        lines.lineWith("the instance's name");
        while (fields.hasField()) {
            fields.word("the instance's name");
        }
        int count = labelled(lines, "n").count("the number of items");
        fields.endLine("the number of items");
        BigDecimal capacity = labelled(lines, "c").number("the capacity").value();
        fields.endLine("the capacity");
        labelled(lines, "z").number("the best profit");
        labelled(lines, "time").number("the time");
        fields.endLine("the time");
        Instance.Builder items = lines.items(count, 2, "the item's index", "the profit", "the weight", "the flag");
        labelled(lines, "-----").endLine("the dashes");
        return FileContents.of(fields, this, items, capacity);
    }

    private static FieldScanner labelled(BenchmarkLines lines, String label) throws IOException {
        String what = "the line '" + label + "'";
        FieldScanner fields = lines.lineWith(what);
        String found = fields.word(what);
        if (!found.equals(label)) {
            throw fields.error("expected " + what + " but found " + InputException.quote(found)
                    + "; correct the line, or get the whole file if it is truncated");
        }
        return fields;
    }
}
