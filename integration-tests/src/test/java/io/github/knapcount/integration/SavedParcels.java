package io.github.knapcount.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Saves the table of parcels in each form that is not plain text, and returns the file's path. */
final class SavedParcels {
    private SavedParcels() {}

    static String gzip(Path folder) throws IOException {
        Path file = folder.resolve("parcels.csv.gz");
        return pack(file, new GZIPOutputStream(Files.newOutputStream(file)));
    }

    static String xz(Path folder) throws IOException {
        Path file = folder.resolve("parcels.csv.xz");
        return pack(file, new XZOutputStream(Files.newOutputStream(file), new LZMA2Options(0)));
    }

    static String bzip2(Path folder) throws IOException {
        Path file = folder.resolve("parcels.csv.bz2");
        return pack(file, new BZip2CompressorOutputStream(Files.newOutputStream(file)));
    }

    static String workbook(Path folder) throws IOException {
        String rows = row("tent", "2.5") + row("stove, gas", "1") + row("rope", "1.5");
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Parcels' r:id='a'/></sheets></workbook>",
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        Path file = folder.resolve("parcels.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file.toString();
    }

    private static String row(String name, String weight) {
        return "<row><c t='inlineStr'><is><t>" + name + "</t></is></c><c><v>" + weight + "</v></c></row>";
    }

    private static String pack(Path file, OutputStream packer) throws IOException {
        try (packer) {
            Files.copy(Path.of(Programs.PARCELS), packer);
        }
        return file.toString();
    }
}
