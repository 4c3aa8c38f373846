package io.github.knapcount.cli;

import io.github.knapcount.experiment.Experiments;
import io.github.knapcount.report.HtmlReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code knapcount report}. */
final class ReportCommand implements Command {
    private final PositionalParamSpec folders = PositionalParamSpec.builder()
            .paramLabel("DIR")
            .arity("1..*")
            .required(true)
            .type(String[].class)
            .description("Folders that 'knapcount ablate' wrote for one experiment.")
            .build();
    private final Option out = Option.valued("--out", "DIR", "The folder to merge into. Default: the first one given.");
    private final Option json = Option.json();

    @Override
    public String name() {
        return "report";
    }

    @Override
    public String description() {
        return "Merge the result folders of an experiment, write its HTML report and list the missing runs.";
    }

    @Override
    public String example() {
        return """
                # Run an experiment, then write its report to another folder.
                knapcount ablate examples/quick-ablation.json --out results
                knapcount report results --out merged
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(folders);
        Option.declare(spec, Topic.OUTPUT, out, json);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        List<Path> shards =
                folders.originalStringValues().stream().map(Option::path).toList();
        Experiments experiments =
                new Experiments(out.value().map(Option::path).orElse(shards.get(0)), HtmlReport::render);
        new ExperimentReport(experiments, experiments.merge(shards)).print(json.isOn(), true, terminal.out());
    }
}
