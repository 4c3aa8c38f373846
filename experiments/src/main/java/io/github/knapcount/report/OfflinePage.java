package io.github.knapcount.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** An HTML page that holds the chart library, and needs no other file and no network. It escapes all text. */
public final class OfflinePage {
    private static final List<String> NOTICES =
            List.of("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "zrender/LICENSE");
    private static final JsonFactory FACTORY = new JsonFactory();

    private final StringBuilder page = new StringBuilder();
    private final List<String> scripts;

    /** Writes the data of one chart. */
    public interface Data {
        void write(JsonGenerator json) throws IOException;
    }

    /** Starts a page that is drawn by the resource {@code script} of {@code owner}. */
    public OfflinePage(String title, Class<?> owner, String script) {
        scripts = List.of(resource(OfflinePage.class, "echarts/echarts.common.min.js"), resource(owner, script));
        // The policy lets the browser run these scripts alone, and fetch nothing.
        page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src");
        for (String text : scripts) {
            byte[] hash =
                    Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asBytes();
            page.append(" 'sha256-")
                    .append(Base64.getEncoder().encodeToString(hash))
                    .append('\'');
        }
        page.append(
                "; style-src 'unsafe-inline'\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", title + " – knapcount");
        page.append("<style>").append(resource(OfflinePage.class, "report.css")).append("</style>\n</head>\n<body>\n");
    }

    /** Adds markup as it is, so it must hold no text of the user's. */
    public OfflinePage markup(String html) {
        page.append(html);
        return this;
    }

    public OfflinePage text(String text) {
        return markup(Text.html(text));
    }

    public OfflinePage element(String tag, String text) {
        return markup("<")
                .markup(tag)
                .markup(">")
                .text(text)
                .markup("</")
                .markup(tag)
                .markup(">");
    }

    /** Adds the place of a chart and of its legend, and its data for the script. */
    public OfflinePage chart(Data data) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.setHighestNonEscapedChar('~');
            data.write(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // The JSON is ASCII and has no '<', so nothing in it can end the element.
        return markup("<div class=\"chart\"></div><div class=\"legend\"></div><script type=\"application/json\">")
                .markup(text.toString().replace("<", "\\u003c"))
                .markup("</script>");
    }

    /** Adds a table that folds away under its caption. */
    public void table(String caption, boolean open, List<String> header, List<List<String>> rows) {
        markup(open ? "<details open>" : "<details>").element("summary", caption);
        markup("<div class=\"scroll\"><table><thead><tr>");
        header.forEach(cell -> element("th", cell));
        markup("</tr></thead><tbody>\n");
        for (List<String> row : rows) {
            markup("<tr>");
            row.forEach(cell -> element("td", cell));
            markup("</tr>\n");
        }
        markup("</tbody></table></div></details>\n");
    }

    /** Ends the page and returns it, to be stored as UTF-8. */
    public String finish() {
        markup("<footer><details><summary>Drawn with Apache ECharts: licences</summary>");
        NOTICES.forEach(notice -> element("pre", resource(OfflinePage.class, notice)));
        markup("</details></footer>\n");
        scripts.forEach(script -> markup("<script>").markup(script).markup("</script>\n"));
        return page.append("</body>\n</html>\n").toString();
    }

    /** Line ends are normalised as a browser does it before it hashes a script. */
    private static String resource(Class<?> owner, String name) {
        try {
            return Resources.toString(Resources.getResource(owner, name), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
