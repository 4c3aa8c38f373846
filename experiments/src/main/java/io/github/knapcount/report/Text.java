package io.github.knapcount.report;

import com.google.common.html.HtmlEscapers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Formats numbers and users' text, the same in every locale. */
final class Text {
    private static final MathContext DIGITS = new MathContext(3);

    private Text() {}

    /** Rounds a measured value to three digits. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7)) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /** Spells a size or an ε in full, so that two settings never look alike. */
    static String setting(double value) {
        if (value == Math.rint(value) || !Double.isFinite(value)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toString();
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Escapes text for an element or a quoted attribute. A lone surrogate, which no file can hold, becomes '?'. */
    static String html(String text) {
        String encodable = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        return HtmlEscapers.htmlEscaper().escape(encodable.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD"));
    }
}
