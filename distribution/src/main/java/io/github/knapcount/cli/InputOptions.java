package io.github.knapcount.cli;

import io.github.knapcount.input.Contents;
import io.github.knapcount.input.InstanceReader;
import io.github.knapcount.input.ReadOptions;
import java.util.OptionalInt;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The arguments that name a file and say how to read it. */
final class InputOptions {
    private final InstanceReader reader = new InstanceReader();
    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .paramLabel("FILE")
            .index("0")
            .arity("1")
            .required(true)
            .type(String.class)
            .description("A list of weights or a benchmark file; - is standard input.")
            .build();
    private final Option format = Option.valued(
            "--format", "NAME", "One of " + String.join(", ", reader.formatNames()) + ". Default: detected.");
    private final Option instance =
            Option.valued("--instance", "K", "Which instance to read, from 1, if the file holds several.");

    void declare(CommandSpec spec) {
        spec.addPositional(file);
        Option.declare(spec, format, instance);
    }

    Contents read(Terminal terminal) {
        ReadOptions options = new ReadOptions(
                format.value(),
                instance.isGiven()
                        ? OptionalInt.of((int) instance.integer(1, Integer.MAX_VALUE))
                        : OptionalInt.empty());
        String path = file.getValue();
        return path.equals("-") ? reader.read("standard input", terminal.in(), options) : reader.read(path, options);
    }
}
