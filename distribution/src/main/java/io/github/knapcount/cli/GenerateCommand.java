package io.github.knapcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.experiment.Family;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code knapcount generate}. */
final class GenerateCommand implements Command {
    private final PositionalParamSpec family =
            Option.positional("FAMILY", "The kind of weights: one of " + Family.names() + ".");
    private final Option items = Option.valued("--items", "N", "The number of items (required).");
    private final Option seed = Option.valued("--seed", "N", "The random seed for the weights. Default: 1.");
    private final Option out = Option.valued("--out", "FILE", "The file to write. Default: standard output.");

    @Override
    public String name() {
        return "generate";
    }

    @Override
    public String description() {
        return "Generate a test instance: a list of weights and a capacity.";
    }

    @Override
    public String example() {
        return """
                # Print an instance with ten random weights from 1 to 1000.
                knapcount generate small --items 10
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(family);
        Option.declare(spec, items, seed);
        Option.declare(spec, Topic.OUTPUT, out);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Family chosen = Family.named(family.getValue());
        if (!items.isGiven()) {
            throw new InputException("--items is missing; give a size, such as --items 1000");
        }
        Instance instance = chosen.generate(
                (int) items.integer(Family.LEAST_ITEMS, chosen.mostItems()),
                seed.isGiven() ? seed.integer(Long.MIN_VALUE, Long.MAX_VALUE) : 1);
        if (out.value().orElse("-").equals("-")) {
            write(instance, terminal.out());
            return;
        }
        Path path = Option.path(out.text());
        Path parent = path.toAbsolutePath().getParent();
        if (Files.isDirectory(path) || parent == null || !Files.isDirectory(parent)) {
            throw out.error("cannot be a file; name one in a folder that exists");
        }
        try (Writer file = Files.newBufferedWriter(path, UTF_8)) {
            write(instance, file);
        } catch (IOException failure) {
            throw new ResourceLimitException("cannot write " + path + "; check the disk and the permissions");
        }
    }

    /** The kplib format states the capacity, and shows if a file is cut short. Every profit is 1. */
    private static void write(Instance instance, Writer file) throws IOException {
        file.write(instance.size() + "\n" + instance.capacity().toPlainString() + "\n");
        for (int item = 0; item < instance.size(); item++) {
            file.write("1 " + instance.weight(item).toPlainString() + "\n");
        }
    }
}
