package io.github.knapcount.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.EqualityAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.SampleRequest;
import io.github.knapcount.spi.SamplingAlgorithm;
import io.github.knapcount.spi.SwingAlgorithm;
import io.github.knapcount.spi.Swings;
import io.github.knapcount.spi.Vote;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The suites for equalities, samples and swings name the fault of a broken algorithm. */
class WrongAnswersTest {
    @Test
    void catchesAnEqualityThatCountsAllThatFit() {
        EqualityAlgorithmContract suite = new EqualityAlgorithmContract() {
            @Override
            protected EqualityAlgorithm algorithm() {
                return new EqualityAlgorithm() {
                    @Override
                    public String name() {
                        return "wrong";
                    }

                    @Override
                    public BigInteger countEqual(Knapsack knapsack, Context context) {
                        return SolvedKnapsack.count(knapsack.weights(), knapsack.capacity());
                    }
                };
            }
        };
        assertThatThrownBy(suite::answersAreRight).hasMessageContainingAll("wrong on ", "should be 0");
    }

    @Test
    void catchesSamplesThatFitButAreNotUniform() {
        SamplingAlgorithmContract suite = new SamplingAlgorithmContract() {
            @Override
            protected SamplingAlgorithm algorithm() {
                return new SamplingAlgorithm() {
                    @Override
                    public String name() {
                        return "wrong";
                    }

                    @Override
                    public Guarantee guarantee() {
                        return Guarantee.EXACT;
                    }

                    @Override
                    public void sample(SampleRequest request, Context context) {
                        while (request.remaining() > 0) {
                            request.deliver(BitSet.valueOf(new long[] {1 + request.remaining() % 2}));
                        }
                    }
                };
            }
        };
        assertThatThrownBy(suite::answersAreRight).hasMessageContainingAll("item 0", "should be in about 1333");
        assertThatThrownBy(suite::stopsWhenInterrupted).hasMessageContaining("never calls");
    }

    @Test
    void catchesSwingsThatMiss() {
        SwingAlgorithmContract suite = new SwingAlgorithmContract() {
            @Override
            protected SwingAlgorithm algorithm() {
                return new SwingAlgorithm() {
                    @Override
                    public String name() {
                        return "wrong";
                    }

                    @Override
                    public Guarantee guarantee() {
                        return Guarantee.EXACT;
                    }

                    @Override
                    public Swings swings(Vote vote, Context context, Consumer<Swings> proved) {
                        Knapsack knapsack = vote.knapsack();
                        Count losing = Count.exactly(SolvedKnapsack.count(knapsack.weights(), knapsack.capacity()));
                        return new Swings(losing, Collections.nCopies(knapsack.size(), losing));
                    }
                };
            }
        };
        assertThatThrownBy(suite::answersAreRight).hasMessageContainingAll("voter 0", "misses the true 4");
    }
}
