package io.github.knapcount.algorithm.fengjin;

import io.github.knapcount.numerics.EnumOptions;
import io.github.knapcount.numerics.montecarlo.Estimation;
import io.github.knapcount.sampler.RoundingSchedule;
import io.github.knapcount.sampler.TreeIdeas;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Plugin;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The options of {@code feng-jin}. None of them changes its guarantee. */
record Options(Scale scale, Tiny tiny, Estimation estimation, TreeIdeas ideas) {
    /** Where the slack comes from. */
    enum Scale {
        TILTED,
        PAPER,
        DYER
    }

    /** How partial samples are completed with the tiny items. */
    enum Tiny {
        CHEAPER,
        DIRECT,
        TWO_PHASE
    }

    private enum Switch {
        ON,
        OFF
    }

    static Map<String, String> help() {
        return Map.of(
                "scale",
                "how the slack (the margin above the capacity that allows for rounding) is chosen: tilted "
                        + "(default), paper (T/l) or dyer (T/n)",
                "tiny",
                "how items whose weight rounds to 0 are handled: cheaper (default), direct or two-phase",
                "estimator",
                Estimation.HELP,
                "classes",
                "a tree for each weight class: on (default) or off",
                "cap",
                "shorten the tables by the balls-into-bins bound: on (default) or off",
                "levels",
                "multi-level rounding: on (default) or off",
                "partial",
                "keep small items outside the trees, and draw partial samples: on (default) or off");
    }

    static Options read(Plugin plugin, Context context) {
        return parse(plugin, key -> context.option(plugin, key));
    }

    static void check(Plugin plugin, String key, String value) {
        parse(plugin, asked -> asked.equals(key) ? Optional.of(value) : Optional.empty());
    }

    private static Options parse(Plugin plugin, Function<String, Optional<String>> given) {
        Predicate<String> isOn = key -> choose(plugin, given, key, Switch.values()) == Switch.ON;
        Scale scale = choose(plugin, given, "scale", Scale.values());
        RoundingSchedule levels = scale == Scale.TILTED ? RoundingSchedule.CHEAPEST : RoundingSchedule.EVERY;
        return new Options(
                scale,
                choose(plugin, given, "tiny", Tiny.values()),
                choose(plugin, given, "estimator", Estimation.values()),
                new TreeIdeas(
                        isOn.test("classes"),
                        isOn.test("cap"),
                        isOn.test("levels") ? levels : RoundingSchedule.ONE,
                        isOn.test("partial")));
    }

    /** The first value is the default. */
    private static <E extends Enum<E>> E choose(
            Plugin plugin, Function<String, Optional<String>> given, String key, E[] values) {
        return EnumOptions.choose(plugin, key, given.apply(key), values);
    }
}
