package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.text.Csv;
import io.github.knapcount.spi.Reduction;
import io.github.knapcount.ties.SmallerWeights;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount sample}. */
final class SampleCommand implements Command {
    private final InputOptions input = new InputOptions(Purpose.ITEMS);
    private final EngineOptions engine = new EngineOptions();
    private final CapacityOption capacity = new CapacityOption();
    private final ToleranceOption tolerance = ToleranceOption.literal();
    private final Option samples = Option.valued("--samples", "K", "How many solutions to draw. Default: 1.");
    private final Option names = Option.flag("--names", "Print the items' names, as CSV, instead of their numbers.");
    private final Option json = Option.json();
    private long printed;

    @Override
    public String name() {
        return "sample";
    }

    @Override
    public String description() {
        return "Draw uniformly random subsets that fit, one a line.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, capacity.option, tolerance.option, samples, names, json);
        engine.declareForSampling(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) {
        Knapcount.Builder settings = engine.builder();
        capacity.check();
        BigDecimal slack = tolerance.amount();
        long wanted = samples.isGiven() ? samples.integer(1, Long.MAX_VALUE) : 1;
        FileContents contents = input.read(terminal);
        Instance instance = SmallerWeights.atMost(capacity.applyTo(contents), slack);
        tolerance.requireWeights(contents);
        if (names.isOn() && contents.names().isEmpty()) {
            throw new InputException(contents.file() + " has no names; omit --names, or give --name-column");
        }
        if (!Reduction.of(instance).isFeasible()) {
            throw new InputException("no subset of " + contents.file() + " fits, so there is nothing to sample");
        }
        List<String> labels = contents.names().stream()
                .limit(names.isOn() ? Long.MAX_VALUE : 0)
                .map(json.isOn() ? Json::quote : Csv::text)
                .toList();
        new ReadingReport(contents, capacity.option, instance.capacity()).warn(terminal);
        PrintWriter out = terminal.out();
        long seed = engine.run(
                settings,
                terminal,
                knapcount -> knapcount.sample(instance, wanted, items -> print(items, labels, instance, out)));
        if (json.isOn()) {
            out.println("\n  ]," + TiesNote.stated(slack).jsonLine() + "\n  \"seed\" : " + seed + "\n}");
        } else if (!engine.hasSeed() && (terminal.interactive() || engine.isVerbose())) {
            out.flush();
            terminal.err().println("--seed " + seed + " repeats these samples");
            terminal.err().flush();
        }
    }

    private void print(int[] items, List<String> labels, Instance instance, PrintWriter out) {
        List<String> cells = Arrays.stream(items)
                .mapToObj(item -> labels.isEmpty() ? Integer.toString(item + 1) : labels.get(item))
                .toList();
        String text;
        if (json.isOn()) {
            String before = printed == 0 ? "{\n  \"items\" : " + instance.size() + ",\n  \"samples\" : [" : ",";
            text = before + "\n    [" + String.join(", ", cells) + "]";
        } else {
            text = labels.isEmpty() || cells.isEmpty() ? String.join(" ", cells) + "\n" : Csv.lines(List.of(cells));
        }
        out.print(text);
        printed++;
    }
}
