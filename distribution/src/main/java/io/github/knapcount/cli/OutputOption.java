package io.github.knapcount.cli;

import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code --output} of a count, and its short form {@code --json}. */
final class OutputOption {
    /** How a count is printed. */
    enum Style {
        TEXT,
        JSON,
        MC
    }

    private final Option output =
            Option.valued("--output", "text|json|mc", "mc is the model counting competition's lines. Default: text.");
    private final Option json = Option.json();

    void declare(CommandSpec spec) {
        Option.declare(spec, output, json);
    }

    Style style() {
        if (!output.isGiven()) {
            return json.isOn() ? Style.JSON : Style.TEXT;
        }
        for (Style style : Style.values()) {
            if (style.name().toLowerCase(Locale.ROOT).equals(output.text())) {
                if (json.isOn() && style != Style.JSON) {
                    throw output.error("contradicts --json; give one of them");
                }
                return style;
            }
        }
        throw output.error("is unknown; choose from text, json, mc");
    }
}
