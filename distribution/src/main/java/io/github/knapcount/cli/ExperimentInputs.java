package io.github.knapcount.cli;

import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.experiment.InputFiles;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Reads an experiment's files through the same options as {@code count}, so that the two always agree. */
final class ExperimentInputs implements InputFiles {
    private static final String DASHES = "--";

    @Override
    public List<String> optionNames() {
        return declared(new InputOptions(Purpose.ITEMS)).options().stream()
                .map(option -> option.longestName().substring(DASHES.length()))
                .toList();
    }

    /** Returns the reading options that a parsed command was given, as an experiment file would spell them. */
    Map<String, String> givenTo(CommandSpec command) {
        Map<String, String> given = new TreeMap<>();
        for (String name : optionNames()) {
            OptionSpec option = command.findOption(DASHES + name);
            if (!option.originalStringValues().isEmpty()) {
                Object value = option.getValue();
                given.put(name, String.valueOf(value));
            }
        }
        return given;
    }

    @Override
    public FileContents read(String file, Map<String, String> options) {
        InputOptions input = new InputOptions(Purpose.ITEMS);
        parse(declared(input), options);
        return input.read(file);
    }

    @Override
    public List<String> notes(FileContents contents, Optional<String> capacity, BigDecimal resolved) {
        Option option = new LimitOptions().capacity;
        CommandSpec spec = CommandSpec.create();
        Option.declare(spec, option);
        parse(spec, capacity.map(text -> Map.of("capacity", text)).orElse(Map.of()));
        StringWriter said = new StringWriter();
        PrintWriter lines = new PrintWriter(said);
        new ReadingReport(contents, option, resolved)
                .tell(Style.TEXT, new Terminal(InputStream.nullInputStream(), lines, lines, false));
        return said.toString()
                .lines()
                .map(line -> line.replaceFirst(" +", ": "))
                .toList();
    }

    private static CommandSpec declared(InputOptions input) {
        CommandSpec spec = CommandSpec.create();
        input.declareWithoutFile(spec);
        return spec;
    }

    private static void parse(CommandSpec spec, Map<String, String> options) {
        List<String> arguments = new ArrayList<>();
        options.forEach((name, value) -> arguments.addAll(arguments(spec.findOption(DASHES + name), value)));
        try {
            new CommandLine(spec)
                    .setExpandAtFiles(false)
                    .setInterpolateVariables(false)
                    .setAllowOptionsAsOptionParameters(true)
                    .parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException refused) {
            throw new InputException(String.valueOf(refused.getMessage()), refused);
        }
    }

    /** JSON has truth values, which stand for a flag's presence, and for yes and no. */
    private static List<String> arguments(OptionSpec option, String value) {
        String name = option.longestName();
        boolean isTruth = value.equals("true") || value.equals("false");
        if (option.typeInfo().isBoolean()) {
            if (!isTruth) {
                throw new InputException(
                        name + " " + InputException.quote(value) + " is not allowed; give true or false");
            }
            return value.equals("true") ? List.of(name) : List.of();
        }
        if (isTruth && option.paramLabel().equals("yes|no")) {
            return List.of(name, value.equals("true") ? "yes" : "no");
        }
        return List.of(name, value);
    }
}
