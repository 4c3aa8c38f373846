package io.github.knapcount.formats.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks from their XML, so that a test can spell them as any program does. */
final class WorkbookBuilder {
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final StringBuilder types = new StringBuilder();
    private String settings = "";
    private UnaryOperator<String> respelling = UnaryOperator.identity();

    /** A value that starts with {@code <c} is a cell's XML, another string is text, and anything else a number. */
    static String row(Object... values) {
        StringBuilder row = new StringBuilder("<row>");
        for (Object value : values) {
            if (value instanceof String text) {
                row.append(text.startsWith("<c") ? text : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>");
            } else {
                row.append("<c><v>").append(value).append("</v></c>");
            }
        }
        return row.append("</row>").toString();
    }

    static WorkbookBuilder of(String... rows) {
        return new WorkbookBuilder().sheet("Data", "visible", rows);
    }

    WorkbookBuilder sheet(String name, String state, String... rows) {
        int id = parts.size() + 1;
        sheets.append("<sheet name=\"%s\" state=\"%s\" sheetId=\"%d\" r:id=\"r%d\"/>".formatted(name, state, id, id));
        links.append("<Relationship Id=\"r%d\" Target=\"worksheets/sheet%d.xml\"/>".formatted(id, id));
        parts.put(
                "xl/worksheets/sheet" + id + ".xml",
                "<worksheet" + MAIN + "><sheetData>" + String.join("", rows) + "</sheetData></worksheet>");
        return this;
    }

    WorkbookBuilder strings(String items) {
        return part("sharedStrings", "<sst" + MAIN + ">" + items + "</sst>");
    }

    /** Style i, from 1, gets the i-th format: the number of a built-in one, or a code. */
    WorkbookBuilder formats(Object... formats) {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId=\"0\"/>");
        for (int i = 0; i < formats.length; i++) {
            if (formats[i] instanceof String code) {
                codes.append("<numFmt numFmtId=\"%d\" formatCode='%s'/>".formatted(164 + i, code));
            }
            styles.append("<xf numFmtId=\"%s\"/>".formatted(formats[i] instanceof String ? 164 + i : formats[i]));
        }
        return part(
                "styles",
                "<styleSheet" + MAIN + "><numFmts>" + codes + "</numFmts><cellXfs>" + styles
                        + "</cellXfs><dxfs><dxf><numFmt numFmtId=\"164\" formatCode=\"0\"/></dxf></dxfs></styleSheet>");
    }

    WorkbookBuilder settings(String xml) {
        settings = xml;
        return this;
    }

    WorkbookBuilder respell(UnaryOperator<String> change) {
        respelling = change;
        return this;
    }

    byte[] build() throws IOException {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put("[Content_Types].xml", "<Types>" + types + "</Types>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        all.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
                        + settings + "<sheets>" + sheets + "</sheets></workbook>");
        all.replaceAll((name, xml) -> "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + respelling.apply(xml));
        return zip(all);
    }

    static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private WorkbookBuilder part(String name, String xml) {
        types.append("<Override PartName=\"/xl/%s.xml\" ContentType=\"%s%s+xml\"/>".formatted(name, TYPE, name));
        parts.put("xl/" + name + ".xml", xml);
        return this;
    }
}
