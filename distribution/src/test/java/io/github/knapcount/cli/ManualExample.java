package io.github.knapcount.cli;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Code on a page of the manual, with the output that the page shows for it.
 *
 * @param shown lines of output, of which {@code ...} stands for any number of lines
 */
record ManualExample(Language language, String code, List<String> shown) {
    static final String ANY_LINES = "...";

    enum Language {
        CONSOLE,
        JAVA,
        PYTHON,
        R
    }

    boolean shows(String output) {
        StringBuilder pattern = new StringBuilder();
        for (String line : shown) {
            pattern.append(line.equals(ANY_LINES) ? "(?s:.*?)(?m:^|\\z)" : Pattern.quote(line.stripTrailing()) + "\n");
        }
        StringBuilder text = new StringBuilder();
        output.lines().forEach(line -> text.append(line.stripTrailing()).append('\n'));
        return Pattern.matches(pattern.toString(), text);
    }

    /** A page may show a refusal, but never a defect. */
    boolean allows(int status) {
        boolean showsMessage = shown.stream().anyMatch(line -> line.startsWith("knapcount: "));
        return status == 0 || (showsMessage && (status == 2 || status == 3));
    }
}
