package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.input.Contents;
import io.github.knapcount.input.InputException;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount count}. */
final class CountCommand implements Command {
    private final InputOptions input = new InputOptions();
    private final EngineOptions engine = new EngineOptions();
    private final Option capacity = Option.valued(
            "--capacity",
            "T|P%",
            "The largest sum that fits, or a percentage of the total weight. Default: the file's.");
    private final Option json = Option.json();

    @Override
    public String name() {
        return "count";
    }

    @Override
    public String description() {
        return "Count the subsets whose weights sum to at most the capacity.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, capacity, json);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        Threshold threshold = capacity.isGiven() ? Threshold.of(capacity) : null;
        Contents contents = input.read(terminal);
        Instance instance = contents.instance();
        if (threshold != null) {
            instance = instance.withCapacity(threshold.resolve(instance));
        } else if (!contents.statesCapacity()) {
            throw new InputException(contents.file()
                    + " states no capacity; give --capacity with a number, or a share of the total such as 50%");
        }
        CountResult result;
        try {
            result = count(instance, settings, terminal);
        } catch (ResourceLimitException limit) {
            if (limit.bounds().isPresent()) {
                new BoundsReport(instance.size(), limit).print(json.isOn(), terminal.out());
            }
            throw limit;
        }
        CountReport report = new CountReport(result, instance, contents.format());
        if (json.isOn()) {
            Json.print(report.fields(), terminal.out());
        } else {
            report.printText(terminal.out());
        }
    }

    private CountResult count(Instance instance, Knapcount.Builder settings, Terminal terminal) {
        try (ProgressLine progress = engine.progress(terminal);
                Knapcount knapcount = engine.build(settings.progress(progress), terminal)) {
            return knapcount.count(instance);
        }
    }
}
