package io.github.knapcount.formats.detection;

import io.github.knapcount.formats.benchmark.JookenFormat;
import io.github.knapcount.formats.benchmark.KplibFormat;
import io.github.knapcount.formats.benchmark.PisingerCsvFormat;
import io.github.knapcount.formats.benchmark.PisingerFormat;
import io.github.knapcount.formats.benchmark.SeveralConstraints;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.FileFormat;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.decoding.Decoding;
import io.github.knapcount.formats.list.ListFormat;
import io.github.knapcount.formats.opb.OpbFormat;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.scanning.FieldScanner;
import io.github.knapcount.formats.scanning.FileHead;
import io.github.knapcount.formats.splitting.TableFormat;
import io.github.knapcount.formats.workbook.WorkbookFormat;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a file in the format that the user names, or else in the first that recognises it. */
public final class InstanceReader {
    private final TableFormat table = new TableFormat();
    private final List<FileFormat> formats = List.of(
            new OpbFormat(),
            new PisingerCsvFormat(),
            new PisingerFormat(),
            new JookenFormat(),
            new KplibFormat(),
            new ListFormat(),
            table);

    public List<String> formatNames() {
        List<String> names = new ArrayList<>();
        for (FileFormat format : formats) {
            names.add(format.name());
        }
        return names;
    }

    /** Reads the file at {@code path}. Every failure is an {@link InputException}. */
    public FileContents read(String path, ReadRequest options) {
        return readColumns(path, options).get(0);
    }

    /** Reads a stream, which messages call {@code name}. */
    public FileContents read(String name, InputStream stream, ReadRequest options) {
        return readColumns(name, stream, options).get(0);
    }

    /** Returns one instance for each column that the options name, row by row, or just one if they name none. */
    public List<FileContents> readColumns(String path, ReadRequest options) {
        try (InputStream stream = new FileInputStream(path)) {
            return readColumns(path, stream, options);
        } catch (FileNotFoundException unopened) {
            File file = new File(path);
            String problem = file.isDirectory()
                    ? "is a folder; name a file in it"
                    : file.exists() ? "cannot be opened; check its permissions" : "does not exist; check the path";
            throw new InputException(path + " " + problem);
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** Reads a stream, which messages call {@code name}. */
    public List<FileContents> readColumns(String name, InputStream stream, ReadRequest options) {
        if (options.format().isPresent()
                && !formatNames().contains(options.format().get())) {
            throw new InputException(
                    "unknown format " + InputException.quote(options.format().get()) + "; choose from "
                            + String.join(", ", formatNames()));
        }
        try {
            PushbackInputStream content = Decoding.unpack(name, stream);
            if (Decoding.isZip(content)) {
                return WorkbookFormat.read(name, content, options);
            }
            InputStream text = Decoding.toText(name, content);
            if (!options.sheet().isEmpty()) {
                throw new InputException(name + " is a text file, not a workbook; omit --sheet and --hidden-rows");
            }
            try {
                return readText(name, text, options);
            } catch (OutOfMemoryError full) {
                // A file past a limit is refused as such, since a larger heap would not help.
                text.transferTo(OutputStream.nullOutputStream());
                throw full;
            }
        } catch (InputException refusal) {
            throw IgnoredLinesRemedy.keeping(options.table().ignoredLines(), refusal);
        } catch (IOException | UncheckedIOException failure) {
            throw unreadable(name, failure);
        }
    }

    private List<FileContents> readText(String name, InputStream text, ReadRequest options) throws IOException {
        FieldScanner fields = new FieldScanner(name, text);
        FileHead head = fields.head();
        FileFormat format = choose(name, head, options);
        try {
            return readAs(format, fields, options);
        } catch (InputException refusal) {
            if (!options.purpose().isMeasurement()) {
                SeveralConstraints.refuseIfShown(head);
            }
            throw refusal;
        }
    }

    private List<FileContents> readAs(FileFormat format, FieldScanner fields, ReadRequest options) throws IOException {
        if (format instanceof TableFormat) {
            return table.readColumns(fields, options);
        }
        // The comments at the start of an OPB file may affect its count.
        if (!(format instanceof OpbFormat) && !fields.nextLine()) {
            throw new InputException(fields.file() + " contains no weights; write one weight per line");
        }
        return List.of(format.read(fields, options));
    }

    private FileFormat choose(String name, FileHead head, ReadRequest options) {
        String named = options.format().orElse("");
        boolean isList = named.equals("list");
        if (!options.table().isEmpty() || (isList && !head.isPlain())) {
            if (!named.isEmpty() && !isList && !named.equals(table.name())) {
                throw new InputException(name + " is to be read as " + named
                        + ", which takes no options for tables; omit them, or --format");
            }
            return table;
        }
        for (FileFormat format : formats) {
            if (named.isEmpty()
                    ? format.recognises(head) && format.suits(head, options.purpose())
                    : named.equals(format.name())) {
                return format;
            }
        }
        throw new IllegalStateException("the table format recognises every file");
    }

    private static InputException unreadable(String name, Exception failure) {
        return new InputException(name + " cannot be read: " + failure.getMessage(), failure);
    }
}
