package io.github.knapcount.cli;

import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** An option and, after parsing, its value. */
final class Option {
    private final OptionSpec spec;

    private Topic topic = Topic.QUESTION;

    private Option(OptionSpec.Builder builder) {
        spec = builder.userObject(this).build();
    }

    static Option valued(String name, String label, String help) {
        return new Option(
                OptionSpec.builder(name).paramLabel(label).type(String.class).description(help.replace("%", "%%")));
    }

    static Option repeated(String name, String label, String help) {
        return new Option(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .arity("1")
                .description(help));
    }

    static Option flag(String name, String help) {
        return new Option(OptionSpec.builder(name).type(boolean.class).description(help));
    }

    static PositionalParamSpec positional(String label, String help) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .description(help)
                .build();
    }

    static Path path(String name) {
        if (name.isEmpty()) {
            throw new InputException("a path is empty; the working directory is '.'");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    InputException.quote(name) + " is not a valid path on this system: " + invalid.getReason());
        }
    }

    static Option json() {
        return flag("--json", "Print the result as one JSON object.");
    }

    /** Adds options that say what the command is to compute. */
    static void declare(CommandSpec command, Option... options) {
        declare(command, Topic.QUESTION, options);
    }

    /** Adds options. The help lists those of one topic in the order in which they are declared. */
    static void declare(CommandSpec command, Topic topic, Option... options) {
        for (Option option : options) {
            option.topic = topic;
            command.addOption(option.spec);
        }
    }

    static Topic topicOf(OptionSpec spec) {
        return spec.userObject() instanceof Option option ? option.topic : Topic.OTHER;
    }

    boolean isGiven() {
        return !spec.originalStringValues().isEmpty();
    }

    boolean isOn() {
        return Boolean.TRUE.equals(spec.getValue());
    }

    Optional<String> value() {
        return Optional.ofNullable(spec.getValue());
    }

    /** Returns the values of a repeated option, in the order given. */
    List<String> values() {
        return spec.originalStringValues();
    }

    String text() {
        return value().orElseThrow();
    }

    /** Parses {@code part} of this option's value. */
    BigDecimal decimal(String part, String example) {
        try {
            return DecimalParser.parse(part.strip());
        } catch (NumberFormatException bad) {
            String problem = String.valueOf(bad.getMessage());
            throw error(problem.contains(";") ? problem : problem + "; give one such as " + example);
        }
    }

    WeightThreshold threshold() {
        return WeightThreshold.parse(text().strip(), number -> decimal(number, "1500, 2.5e9 or 50%"));
    }

    double fraction() {
        double value = decimal(text(), "0.01").doubleValue();
        if (!(value > 0 && value < 1)) {
            throw error("is out of range; give a number strictly between 0 and 1, such as 0.01");
        }
        return value;
    }

    /** Returns the value that the user named, or else the first. */
    <E extends Enum<E>> E choice(E[] values) {
        List<String> known = new ArrayList<>();
        for (E value : values) {
            if (!isGiven() || spelling(value).equals(text())) {
                return value;
            }
            known.add(spelling(value));
        }
        throw error("is unknown; choose from " + String.join(", ", known));
    }

    static String spelling(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Parses seconds, or minutes or hours with the suffix m or h. */
    Duration duration() {
        String text = text().strip();
        int unit = text.endsWith("h") ? 3600 : text.endsWith("m") ? 60 : 1;
        boolean suffixed = unit > 1 || text.endsWith("s");
        double seconds = unit
                * decimal(text.substring(0, text.length() - (suffixed ? 1 : 0)), "30 or 5m")
                        .doubleValue();
        if (!(seconds > 0)) {
            throw error("is out of range; give a positive number of seconds, such as 30 or 5m");
        }
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }

    long integer(long least, long most) {
        try {
            // R writes 100000 as 1e+05.
            long value = new BigDecimal(text()).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notALong) {
            // Reported below, like a number out of range.
        }
        throw error("is not allowed; give a whole number from " + least + " to " + most);
    }

    /** Refuses this option if the other is given too. */
    void excludes(Option other, String remedy) {
        if (isSet() && other.isSet()) {
            throw new InputException(spec.longestName() + " contradicts " + other.spec.longestName() + "; " + remedy);
        }
    }

    private boolean isSet() {
        return spec.typeInfo().isBoolean() ? isOn() : isGiven();
    }

    InputException error(String problem) {
        return new InputException(spec.longestName() + " " + InputException.quote(text()) + " " + problem);
    }
}
