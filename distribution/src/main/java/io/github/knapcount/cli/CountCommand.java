package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.input.Contents;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount count}. */
final class CountCommand implements Command {
    private final InputOptions input = new InputOptions();
    private final EngineOptions engine = new EngineOptions();
    private final CapacityOption capacity = new CapacityOption();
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
        Option.declare(spec, capacity.option, json);
        engine.declare(spec);
        input.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Knapcount.Builder settings = engine.builder();
        capacity.check();
        Contents contents = input.read(terminal);
        Instance instance = capacity.applyTo(contents);
        CountResult result;
        try {
            result = engine.run(settings, terminal, knapcount -> knapcount.count(instance));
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
}
