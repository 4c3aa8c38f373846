package io.github.knapcount.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A map as one line of ASCII, which passes between JVMs whatever their encodings. */
final class Wire {
    private Wire() {}

    static String encode(Map<String, String> fields) {
        StringJoiner line = new StringJoiner("&");
        for (Map.Entry<String, String> field : fields.entrySet()) {
            line.add(URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8));
        }
        return line.toString();
    }

    static Map<String, String> decode(String line) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : line.split("&", -1)) {
            int equals = field.indexOf('=');
            if (equals >= 0) {
                fields.put(
                        URLDecoder.decode(field.substring(0, equals), UTF_8),
                        URLDecoder.decode(field.substring(equals + 1), UTF_8));
            }
        }
        return fields;
    }
}
