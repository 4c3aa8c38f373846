package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount plugins}. */
final class PluginsCommand implements Command {
    private final Option json = Option.json();
    private final PluginOptions folders = new PluginOptions();

    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public String description() {
        return "List the available algorithms and their components, with their options.";
    }

    @Override
    public String example() {
        return """
                # List the algorithms, then count with one of them.
                knapcount plugins
                knapcount count examples/parcels.txt --capacity 50 --algorithm feng-jin
                """;
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, Topic.OUTPUT, json);
        folders.declare(spec);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        try (Knapcount knapcount = folders.build(Knapcount.builder())) {
            if (json.isOn()) {
                Json.print(Map.of("plugins", fields(knapcount.plugins())), terminal.out());
            } else {
                printTable(knapcount.plugins(), terminal.out());
            }
        }
    }

    private static List<Object> fields(List<PluginInfo> plugins) {
        List<Object> rows = new ArrayList<>();
        for (PluginInfo plugin : plugins) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("kind", plugin.kind());
            row.put("name", plugin.name());
            row.put("version", plugin.version());
            row.put("origin", plugin.origin());
            row.put("state", plugin.state());
            row.put("problem", plugin.problem());
            row.put("description", plugin.description());
            row.put("options", plugin.options());
            rows.add(row);
        }
        return rows;
    }

    private static void printTable(List<PluginInfo> plugins, PrintWriter out) {
        String row = "%-11s  %-" + width(plugins, PluginInfo::name) + "s  %-" + width(plugins, PluginInfo::version)
                + "s  %-" + width(plugins, PluginInfo::state) + "s  %s%n";
        out.printf(row, "KIND", "NAME", "VERSION", "STATE", "ORIGIN");
        for (PluginInfo plugin : plugins) {
            out.printf(
                    row,
                    cell(plugin.kind()),
                    cell(plugin.name()),
                    cell(plugin.version()),
                    plugin.state(),
                    cell(plugin.origin()));
            String remark = plugin.problem().isEmpty() ? plugin.description() : plugin.problem();
            if (!remark.isEmpty()) {
                out.println("    " + Terminal.printable(remark));
            }
            plugin.options()
                    .forEach((key, help) ->
                            out.println(Terminal.printable("    " + plugin.name() + "." + key + ": " + help)));
        }
    }

    private static int width(List<PluginInfo> plugins, Function<PluginInfo, String> column) {
        return plugins.stream()
                .mapToInt(plugin -> cell(column.apply(plugin)).length())
                .reduce("VERSION".length(), Math::max);
    }

    private static String cell(String text) {
        return text.isEmpty() ? "-" : Terminal.printable(text);
    }
}
