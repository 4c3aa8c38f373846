package io.github.knapcount.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code --output}, and {@code --json} as its short form. */
final class OutputOption {
    /** How a result is printed. */
    enum Style {
        TEXT,
        JSON,
        /** The lines of the model counting competition. */
        MC,
        CSV
    }

    private final Style[] offered;
    private final Option output;
    private final Option json = Option.json();

    /** Offers text, JSON and one more style. */
    OutputOption(Style own, String help) {
        offered = new Style[] {Style.TEXT, Style.JSON, own};
        output = Option.valued(
                "--output", "text|json|" + Option.spelling(own), "The output format. " + help + " Default: text.");
    }

    void declare(CommandSpec spec) {
        Option.declare(spec, Topic.OUTPUT, output, json);
    }

    Style style() {
        Style style = json.isOn() && !output.isGiven() ? Style.JSON : output.choice(offered);
        if (json.isOn() && style != Style.JSON) {
            throw output.error("contradicts --json; give one of them");
        }
        return style;
    }
}
