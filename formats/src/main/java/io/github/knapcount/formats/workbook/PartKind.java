package io.github.knapcount.formats.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a part of a workbook holds. Its root element decides that, since its name is the writer's choice. */
enum PartKind {
    SHEET,
    STRINGS,
    STYLES,
    WORKBOOK,
    /** A list of other parts. */
    INDEX,
    /** A picture, a chart, a macro or anything else that holds no cell. */
    UNUSED;

    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]++:)?(\\w++)");

    static PartKind of(String start) {
        Matcher root = ROOT.matcher(start);
        return switch (root.find() ? root.group(1) : "") {
            case "worksheet" -> SHEET;
            case "sst" -> STRINGS;
            case "styleSheet" -> STYLES;
            case "workbook" -> WORKBOOK;
            case "Types", "Relationships" -> INDEX;
            default -> UNUSED;
        };
    }
}
