package io.github.knapcount.formats.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A checked copy of a workbook. fastexcel-reader has no limits and verifies no checksum, so it is given only this.
 *
 * @param awaitsCalculation whether the writer asks for all formulas to be calculated on opening
 */
record WorkbookArchive(InputStream bytes, boolean hasStyles, boolean awaitsCalculation) {
    private static final int PART_START = 4096;

    static WorkbookArchive of(String file, byte[] packed) throws IOException {
        WorkbookLimits.require(file, packed.length, WorkbookLimits.FILE_BYTES, "bytes in a workbook or zip archive");
        WorkbookLimits.require(file, directoryMarks(packed), WorkbookLimits.PARTS, "parts in a workbook");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed))
                .get()) {
            Map<ZipArchiveEntry, PartKind> parts = classify(zip);
            if (!parts.containsValue(PartKind.WORKBOOK)) {
                throw new InputException(file + " is " + otherKind(zip));
            }
            requireSmall(file, parts, packed.length);
            PartRewriter rewriter = new PartRewriter(file);
            ByteArrayOutputStream copy = new ByteArrayOutputStream(packed.length);
            try (ZipOutputStream out = new ZipOutputStream(copy)) {
                out.setLevel(Deflater.BEST_SPEED);
                for (Map.Entry<ZipArchiveEntry, PartKind> part : parts.entrySet()) {
                    out.putNextEntry(new ZipEntry(part.getKey().getName()));
                    copy(zip, part.getKey(), part.getValue(), rewriter, out);
                }
            }
            rewriter.requireEveryString();
            return new WorkbookArchive(
                    new ByteArrayInputStream(copy.toByteArray()),
                    parts.containsValue(PartKind.STYLES),
                    rewriter.awaitsCalculation());
        }
    }

    /** Bounds the number of parts before an object is made for each. */
    private static int directoryMarks(byte[] packed) {
        int count = 0;
        for (int i = 0; i + 3 < packed.length; i++) {
            count += packed[i] == 'P' && packed[i + 1] == 'K' && packed[i + 2] == 1 && packed[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    private static Map<ZipArchiveEntry, PartKind> classify(ZipFile zip) throws IOException {
        Map<ZipArchiveEntry, PartKind> parts = new LinkedHashMap<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (zip.canReadEntryData(entry)) {
                try (InputStream part = zip.getInputStream(entry)) {
                    String start = new String(part.readNBytes(PART_START), ISO_8859_1);
                    PartKind kind = start.startsWith("PK") ? PartKind.UNUSED : PartKind.of(start);
                    if (kind == PartKind.UNUSED && entry.getName().matches("(?i).*worksheets/[^/]+\\.xml")) {
                        // Treating it as an empty sheet could cause another sheet to be read instead.
                        throw new ZipException("unreadable sheet");
                    }
                    parts.put(entry, kind);
                }
            }
        }
        return parts;
    }

    private static String otherKind(ZipFile zip) {
        if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
            return "an OpenDocument file, such as .ods; save it as .xlsx or CSV";
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            return "a binary .xlsb workbook; save it as .xlsx or CSV";
        }
        if (zip.getEntry("Index/Document.iwa") != null) {
            return "an Apple Numbers file; export it as .xlsx or CSV";
        }
        return "a zip archive but not an .xlsx workbook; unpack it, and name the file with the weights";
    }

    /** Trusts the stated sizes, which {@link #copy} then enforces for each part. */
    private static void requireSmall(String file, Map<ZipArchiveEntry, PartKind> parts, long packedSize) {
        long sheets = size(parts, List.of(PartKind.SHEET));
        long strings = size(parts, List.of(PartKind.STRINGS));
        long index = size(parts, List.of(PartKind.STYLES, PartKind.WORKBOOK, PartKind.INDEX));
        WorkbookLimits.require(file, sheets, WorkbookLimits.SHEETS_BYTES, "unpacked bytes in its sheets");
        WorkbookLimits.require(file, strings, WorkbookLimits.STRINGS_BYTES, "unpacked bytes of shared strings");
        WorkbookLimits.require(file, index, WorkbookLimits.INDEX_BYTES, "unpacked bytes of styles and names");
        WorkbookLimits.require(
                file,
                sheets + strings + index,
                Math.max(InputLimits.FREELY_UNPACKED_BYTES, InputLimits.PACKING_RATIO * packedSize),
                "unpacked bytes for a file of its size");
    }

    private static long size(Map<ZipArchiveEntry, PartKind> parts, List<PartKind> kinds) {
        return parts.entrySet().stream()
                .filter(part -> kinds.contains(part.getValue()))
                .mapToLong(part -> Math.min(Math.max(part.getKey().getSize(), 0), Integer.MAX_VALUE))
                .sum();
    }

    private static void copy(ZipFile zip, ZipArchiveEntry entry, PartKind kind, PartRewriter rewriter, OutputStream out)
            throws IOException {
        if (kind == PartKind.UNUSED) {
            // A sheet that is a chart thus reads as one with no rows.
            out.write("<unused/>".getBytes(ISO_8859_1));
            return;
        }
        try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            rewriter.copy(kind, part, entry.getSize(), out);
            if (part.read() >= 0 || part.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum or length");
            }
        }
    }
}
