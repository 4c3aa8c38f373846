package io.github.knapcount.algorithm.fengjin;

import dagger.BindsInstance;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Tilt;
import io.github.knapcount.sampler.ScaledItems;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import jakarta.inject.Singleton;

/** Wires the user's choices into one run of {@code feng-jin}. No other class of the run looks a choice up. */
@Singleton
@Component(modules = FengJinComponent.Choices.class)
interface FengJinComponent {
    /** Takes the plugin under whose name the options are set. */
    static FengJinComponent of(Plugin plugin, Knapsack knapsack, Context context) {
        return DaggerFengJinComponent.factory().create(plugin, knapsack, context);
    }

    FengJinRun counter();

    SolutionSampler sampler();

    /** Takes what all attempts share. */
    @Component.Factory
    interface Factory {
        FengJinComponent create(
                @BindsInstance Plugin plugin, @BindsInstance Knapsack knapsack, @BindsInstance Context context);
    }

    /** Resolves the options and components, and prepares the items once for all attempts. */
    @Module(subcomponents = AttemptComponent.class)
    final class Choices {
        private Choices() {}

        @Provides
        @Singleton
        static Options options(Plugin plugin, Context context) {
            return Options.read(plugin, context);
        }

        @Provides
        @Singleton
        static Convolution convolution(Context context) {
            return context.component(Convolution.class, "tilted-fft");
        }

        /** The paper takes its second variant of the leaf where few items of the popular class fit a bin. */
        @Provides
        @Singleton
        static LeafSampler leaf(Options options, ScaledItems items, Context context) {
            boolean secondVariant =
                    options.scale() == Options.Scale.PAPER && items.popularClass() > Math.sqrt(items.size());
            return context.component(LeafSampler.class, secondVariant ? "fft" : "dp");
        }

        @Provides
        @Singleton
        static ScaledItems items(Knapsack knapsack) {
            return ScaledItems.of(knapsack.weights(), knapsack.capacity());
        }

        @Provides
        @Singleton
        static Tilt tilt(Knapsack knapsack) {
            return new Tilt(knapsack);
        }
    }
}
