import io.github.knapcount.Knapcount;
import io.github.knapcount.PluginInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Finds the baseline's enumerated values. Picocli's model has only strings, but a refusal lists the choices. Each line
 * of the output is arguments with a placeholder, a tab, and the values that may take its place.
 */
public final class ReleasedChoices {
    private static final Pattern CHOICES = Pattern.compile("choose from ([\\w-]+(?:, [\\w-]+)*)$", Pattern.MULTILINE);

    private ReleasedChoices() {}

    /** Takes the file of probes. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        for (String probe : Cli.readLines(arguments[0])) {
            boolean found = false;
            for (String template : templates(probe)) {
                String refusal = Cli.run(template.replace(Cli.PLACEHOLDER, Cli.UNKNOWN_VALUE))
                        .err();
                Matcher choices = CHOICES.matcher(refusal);
                if (refusal.contains(Cli.UNKNOWN_VALUE) && choices.find()) {
                    System.out.println(template + "\t" + choices.group(1).replace(", ", " "));
                    found = true;
                }
            }
            if (!found) {
                throw new IllegalStateException("the baseline lists no choices for: " + probe);
            }
        }
    }

    private static List<String> templates(String probe) throws ReflectiveOperationException {
        if (probe.contains(Cli.PLACEHOLDER)) {
            return List.of(probe);
        }
        CommandSpec command = Cli.model().subcommands().get(probe.split(" ")[0]).getCommandSpec();
        List<String> templates = new ArrayList<>();
        for (OptionSpec option : command.options()) {
            if (option.longestName().equals("--set")) {
                pluginOptions().forEach(key -> templates.add(probe + " --set=" + key + "=" + Cli.PLACEHOLDER));
            } else if (option.arity().max() > 0) {
                templates.add(probe + " " + option.longestName() + "=" + Cli.PLACEHOLDER);
            }
        }
        return templates;
    }

    private static List<String> pluginOptions() {
        List<String> keys = new ArrayList<>();
        try (Knapcount knapcount = Knapcount.builder().build()) {
            for (PluginInfo plugin : knapcount.plugins()) {
                plugin.options().keySet().forEach(key -> keys.add(plugin.name() + "." + key));
            }
        }
        return keys;
    }
}
