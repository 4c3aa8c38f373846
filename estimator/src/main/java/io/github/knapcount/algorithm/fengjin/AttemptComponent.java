package io.github.knapcount.algorithm.fengjin;

import dagger.BindsInstance;
import dagger.Module;
import dagger.Provides;
import dagger.Subcomponent;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.numerics.Coins;
import io.github.knapcount.numerics.montecarlo.ErrorBudget;
import io.github.knapcount.sampler.SamplerTree;
import io.github.knapcount.sampler.TreePlan;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.Knapsack;
import jakarta.inject.Scope;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Wires one attempt, which has its own share of the error budget and its own coins. */
@AttemptComponent.PerAttempt
@Subcomponent(modules = AttemptComponent.Parts.class)
interface AttemptComponent {
    Relaxation relaxation();

    TreePlan plan();

    SamplerTree tree();

    PartialSamples samples();

    Attempt attempt();

    ErrorBudget budget();

    /** Predicts the attempt's time, unless its budget or its tables are out of reach. */
    default OptionalDouble forecastSeconds() {
        try {
            return relaxation().forecastSeconds();
        } catch (ResourceLimitException tooManySamples) {
            return OptionalDouble.empty();
        }
    }

    /** The scope of objects that exist once per attempt. */
    @Scope
    @Retention(RetentionPolicy.RUNTIME)
    @interface PerAttempt {}

    /**
     * What an attempt is for.
     *
     * @param number its place among the run's attempts, from 0
     * @param solutions how many solutions it is to draw, or nothing if it is to count
     * @param tooCoarse the plan of the attempt before it
     */
    record Goal(int number, OptionalLong solutions, Optional<TreePlan> tooCoarse) {
        long seed(Context context) {
            return Coins.derive(context.seed(), number);
        }
    }

    /** Starts an attempt. */
    @Subcomponent.Factory
    interface Factory {
        AttemptComponent create(@BindsInstance Goal goal);
    }

    /** Gives an attempt its share of ε and δ, and builds its tables when they are first asked for. */
    @Module
    final class Parts {
        private Parts() {}

        @Provides
        @PerAttempt
        static ErrorBudget budget(Goal goal, Context context) {
            return new ErrorBudget(context.accuracy(), goal.number());
        }

        @Provides
        @PerAttempt
        static TreePlan plan(Goal goal, Relaxation relaxation) {
            return goal.tooCoarse().isPresent()
                    ? relaxation.finerPlan(goal.tooCoarse().get())
                    : relaxation.firstPlan();
        }

        @Provides
        @PerAttempt
        static SamplerTree tree(
                TreePlan plan, Convolution convolution, ErrorBudget budget, Goal goal, Context context) {
            return SamplerTree.build(
                    plan, convolution, budget.tableError(), Coins.derive(goal.seed(context), "tables"), context);
        }

        @Provides
        @PerAttempt
        static PartialSamples samples(SamplerTree tree, Knapsack knapsack) {
            return new PartialSamples(tree, knapsack.weights(), knapsack.capacity());
        }
    }
}
