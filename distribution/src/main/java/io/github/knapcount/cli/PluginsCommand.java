package io.github.knapcount.cli;

import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** {@code knapcount plugins}. */
final class PluginsCommand implements Command {
    private final Option json = Option.json();

    @Override
    public String name() {
        return "plugins";
    }

    @Override
    public String description() {
        return "List the algorithms, convolution backends and leaf samplers.";
    }

    @Override
    public void declare(CommandSpec spec) {
        Option.declare(spec, json);
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        try (Knapcount knapcount = Knapcount.builder().build()) {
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
            row.put("description", plugin.description());
            row.put("options", plugin.options());
            rows.add(row);
        }
        return rows;
    }

    private static void printTable(List<PluginInfo> plugins, PrintWriter out) {
        int width = plugins.stream()
                .mapToInt(plugin -> plugin.name().length())
                .max()
                .orElse(1);
        String row = "%-11s  %-" + width + "s  %s";
        out.println(row.formatted("KIND", "NAME", "DESCRIPTION"));
        for (PluginInfo plugin : plugins) {
            out.println(Terminal.printable(row.formatted(plugin.kind(), plugin.name(), plugin.description())));
            plugin.options()
                    .forEach((key, help) ->
                            out.println(Terminal.printable(row.formatted("", "", "  " + key + ": " + help))));
        }
    }
}
