package io.github.knapcount.cli;

import io.github.knapcount.experiment.Experiments;
import io.github.knapcount.experiment.Experiments.Shard;
import io.github.knapcount.experiment.Results;
import io.github.knapcount.experiment.Surroundings;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.report.HtmlReport;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code knapcount ablate}. */
final class AblateCommand implements Command {
    private final PositionalParamSpec file =
            Option.positional("EXPERIMENT.json", "The file that lists the instances, algorithms and settings to run.");
    private final Option out = Option.valued(
            "--out",
            "DIR",
            "The folder for the results (required). Repeat the command to resume an interrupted experiment.");
    private final Option shard =
            Option.valued("--shard", "I/N", "Split the runs into N shards, and run only shard I (from 1 to N).");
    private final Option rerunChanged = Option.flag(
            "--rerun-changed",
            "Repeat the runs of plugins that have changed, and keep their old rows in superseded.csv.");
    private final Option verbose =
            Option.flag("--verbose", "Show each run on standard error, even if that is not a terminal.");
    private final Option json = Option.json();
    private final PluginOptions plugins = new PluginOptions();
    private CommandSpec command = CommandSpec.create();

    @Override
    public String name() {
        return "ablate";
    }

    @Override
    public String description() {
        return "Run an experiment that compares algorithms and settings on a set of instances.";
    }

    @Override
    public String example() {
        return """
                # Compare two algorithms, and write results.csv and report.html.
                knapcount ablate examples/quick-ablation.json --out results
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(file);
        Option.declare(spec, shard, rerunChanged);
        Option.declare(spec, Topic.OUTPUT, out, json);
        Option.declare(spec, Topic.OTHER, verbose);
        plugins.declare(spec);
        new InputOptions(Purpose.ITEMS).declareWithoutFile(spec);
        command = spec;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        if (!out.isGiven()) {
            throw new InputException("--out is missing; name a folder for the results");
        }
        Experiments experiments = new Experiments(Option.path(out.text()), HtmlReport::render);
        ExperimentInputs files = new ExperimentInputs();
        Surroundings surroundings =
                new Surroundings(plugins.folders().stream().map(Option::path).toList(), files, files.givenTo(command));
        Results results = experiments.run(
                Option.path(file.getValue()),
                shard(),
                surroundings,
                rerunChanged.isOn(),
                Main.class,
                new Commentary(terminal, terminal.interactive() || verbose.isOn()));
        new ExperimentReport(experiments, results).print(json.isOn(), false, terminal.out());
    }

    private record Commentary(Terminal terminal, boolean namesSteps) implements Experiments.Listener {
        @Override
        public void step(String line) {
            if (namesSteps) {
                say(line);
            }
        }

        @Override
        public void notice(String line) {
            say("knapcount: " + line);
        }

        private void say(String line) {
            terminal.err().println(Terminal.printable(line));
            terminal.err().flush();
        }
    }

    private Shard shard() {
        Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})")
                .matcher(shard.value().orElse("1/1"));
        if (parts.matches()) {
            Shard part = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (part.index() >= 1 && part.index() <= part.count()) {
                return part;
            }
        }
        throw shard.error("is not allowed; give I/N with I from 1 to N, such as 1/4");
    }
}
