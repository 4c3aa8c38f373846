package io.github.knapcount.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.VotingPower;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import io.github.knapcount.testkit.TestContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SwingQuestionTest {
    private static final Instance GAME = Instance.of(new long[] {2, 3, 4}, 5);

    private final List<String> ran = new ArrayList<>();

    @Test
    void intervalsThatDoNotCloseGiveWayToAnExactCount() {
        VotingPower power =
                power("auto", new Fake("wide", Guarantee.CERTIFIED, 1, 4), new Fake("sure", Guarantee.EXACT, 100, 2));

        assertThat(ran).containsExactly("wide", "sure");
        assertThat(power.guarantee()).isEqualTo(Guarantee.EXACT);
    }

    @Test
    void theNarrowestIntervalsAreTheAnswerIfNoneClose() {
        VotingPower power = power(
                "auto",
                new Fake("wide", Guarantee.CERTIFIED, 1, 3),
                new Fake("wider", Guarantee.CERTIFIED, 2, 4),
                new Fake("random", Guarantee.PROBABILISTIC, 1, 2));

        assertThat(ran).containsExactly("wide", "wider");
        assertThat(power.swings(0).upper()).isEqualTo(Magnitude.of(3));
    }

    @Test
    void aNamedAlgorithmRunsAloneAndAnotherQuestionsNameLeavesTheChoiceOpen() {
        power("wide", new Fake("wide", Guarantee.CERTIFIED, 9, 4), new Fake("sure", Guarantee.EXACT, 1, 2));
        power("dyer", new Fake("wide", Guarantee.CERTIFIED, 9, 4), new Fake("sure", Guarantee.EXACT, 1, 2));

        assertThat(ran).containsExactly("wide", "sure");
    }

    private static VotingPower power(String chosen, SwingAlgorithm... algorithms) {
        Context context = new TestContext().withInstalled(SwingAlgorithm.class, List.of(algorithms));
        return new Banzhaf(new Dispatcher(chosen, context), context).of(GAME);
    }

    private final class Fake implements SwingAlgorithm {
        private final String name;
        private final Guarantee guarantee;
        private final double seconds;
        private final Count swings;

        Fake(String name, Guarantee guarantee, double seconds, int upper) {
            this.name = name;
            this.guarantee = guarantee;
            this.seconds = seconds;
            swings = guarantee == Guarantee.EXACT
                    ? Count.exactly(BigInteger.TWO)
                    : Count.certified(Magnitude.of(2), Magnitude.of(upper));
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Guarantee guarantee() {
            return guarantee;
        }

        @Override
        public OptionalDouble forecastSeconds(Vote vote, Context context) {
            return OptionalDouble.of(seconds);
        }

        @Override
        public Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
            ran.add(name);
            return new Swings(swings, Collections.nCopies(vote.knapsack().size(), swings));
        }
    }
}
