package io.github.knapcount.engine;

import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.discovery.Entry;
import io.github.knapcount.discovery.PluginKind;
import io.github.knapcount.selection.Question;
import io.github.knapcount.selection.Usage;
import io.github.knapcount.spi.Algorithm;
import io.github.knapcount.spi.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Writes a warning for each of the user's choices that did not affect the answer. It knows no plugin by name. */
final class UnusedChoices {
    private final Settings settings;
    private final Catalog catalog;
    private final Usage usage;
    private final List<String> answerers;

    UnusedChoices(Settings settings, Catalog catalog, Usage usage) {
        this.settings = settings;
        this.catalog = catalog;
        this.usage = usage;
        answerers = usage.answerers();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            String name = settings.choices().get(kind);
            if (name != null && !tookPart(kind, name)) {
                String advice = isAlgorithm(kind) ? adviceOnAlgorithm(name) : adviceOnComponent(kind, name);
                warnings.add(warning(flag(kind, name), advice));
            }
        }
        for (String key : new TreeSet<>(settings.options().keySet())) {
            if (!usage.hasRead(key)) {
                warnings.add(warning("the option " + key, adviceOnOption(key)));
            }
        }
        return List.copyOf(warnings);
    }

    private boolean tookPart(PluginKind kind, String name) {
        return isAlgorithm(kind)
                ? name.equals(Settings.AUTO) || answerers.contains(name)
                : usage.components(kind.type()).contains(name);
    }

    private String warning(String choice, String advice) {
        return answerers.isEmpty()
                ? choice + " was not used: this input is so simple that no algorithm ran; it applies to harder ones"
                : choice + " was not used by " + String.join(" and ", answerers) + ", which answered; " + advice;
    }

    private String adviceOnAlgorithm(String name) {
        List<String> names = new ArrayList<>();
        for (Algorithm<?> algorithm : choosable()) {
            names.add(algorithm.name());
        }
        if (names.isEmpty()) {
            return "this question always chooses its own algorithm";
        }
        if (names.contains(name)) {
            return usage.hasGivenUp(name)
                    ? name + " gave up; run it alone with " + flag(PluginKind.ALGORITHM, name)
                    : "to use it, run with " + flag(PluginKind.ALGORITHM, name);
        }
        return name + " does not answer this question; those that do are " + String.join(", ", names);
    }

    private String adviceOnComponent(PluginKind kind, String name) {
        String ownFlag = name.equals(settings.choices().get(kind)) ? "" : flag(kind, name);
        if (!usage.components(kind.type()).isEmpty()) {
            return "to use it, run with " + flag(kind, name);
        }
        List<String> ways = new ArrayList<>();
        for (Algorithm<?> algorithm : choosable()) {
            if (algorithm.componentKinds().contains(kind.type())) {
                if (answerers.contains(algorithm.name())) {
                    return "it needed no " + kind + " for this input";
                }
                ways.add((flag(PluginKind.ALGORITHM, algorithm.name()) + " " + ownFlag).strip());
            }
        }
        return ways.isEmpty()
                ? "no algorithm for this question declares that it uses a " + kind
                : "to use it, run with " + String.join(" or ", ways);
    }

    /** Plugins of several kinds may share a name, and so an option. One that took part explains it best. */
    private String adviceOnOption(String qualifiedKey) {
        String name = qualifiedKey.substring(0, qualifiedKey.indexOf('.'));
        String key = qualifiedKey.substring(name.length() + 1);
        PluginKind owner = PluginKind.ALGORITHM;
        for (Entry entry : catalog.entries()) {
            Plugin plugin = entry.plugin();
            PluginKind kind = entry.kind();
            if (plugin != null
                    && kind != null
                    && entry.name().equals(name)
                    && plugin.options().containsKey(key)) {
                if (tookPart(kind, name)) {
                    return name + " did not need it for this question and input";
                }
                owner = kind;
            }
        }
        if (owner == PluginKind.PRODUCT) {
            return "it applies only where a plugin asks for the product " + name;
        }
        return isAlgorithm(owner) ? adviceOnAlgorithm(name) : adviceOnComponent(owner, name);
    }

    private List<? extends Algorithm<?>> choosable() {
        return usage.choosableQuestion().isPresent()
                ? admitted(usage.choosableQuestion().get())
                : List.of();
    }

    private <G extends Algorithm<P>, P> List<G> admitted(Question<G, P, ?> question) {
        return catalog.all(question.kind()).stream().filter(question::admits).toList();
    }

    private static boolean isAlgorithm(PluginKind kind) {
        return Algorithm.class.isAssignableFrom(kind.type());
    }

    /** The builder's methods have the names of the flags, so one wording serves both. */
    private static String flag(PluginKind kind, String name) {
        return "--" + kind + " " + name;
    }
}
