package io.github.knapcount.cli;

import io.github.knapcount.input.Contents;
import io.github.knapcount.input.InstanceReader;
import io.github.knapcount.input.ReadOptions;
import io.github.knapcount.input.TableOptions;
import java.util.List;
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

    private final Option column =
            Option.valued("--column", "NAME", "The table's column of weights, by name or number.");

    void declare(CommandSpec spec) {
        spec.addPositional(file);
        Option.declare(spec, format, instance, column);
    }

    Contents read(Terminal terminal) {
        return read(terminal, column.isGiven() ? List.of(column.text()) : List.of())
                .get(0);
    }

    /** Reads two columns of a table in one pass. Item i of each comes from the same row. */
    List<Contents> readPair(Terminal terminal, String first, String second) {
        if (column.isGiven()) {
            throw column.error("names one column, but two are to be read; omit it");
        }
        return read(terminal, List.of(first, second));
    }

    private List<Contents> read(Terminal terminal, List<String> columns) {
        ReadOptions options = new ReadOptions(
                format.value(),
                instance.isGiven() ? OptionalInt.of((int) instance.integer(1, Integer.MAX_VALUE)) : OptionalInt.empty(),
                new TableOptions(columns));
        String path = file.getValue();
        return path.equals("-")
                ? reader.readColumns("standard input", terminal.in(), options)
                : reader.readColumns(path, options);
    }
}
