package io.github.knapcount.testkit;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.spi.CountingAlgorithm;
import io.github.knapcount.spi.Knapsack;
import io.github.knapcount.spi.KnapsackSampler;
import io.github.knapcount.spi.LeafSampler;
import io.github.knapcount.spi.Plugin;
import io.github.knapcount.spi.Queries;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Suites over components that are sound but for a fault that the caller supplies. */
final class Faulty {
    private static final List<SolvedKnapsack> SOLVED = SolvedKnapsack.all();

    private Faulty() {}

    interface Distortion {
        Magnitude apply(Magnitude cell, Magnitude top, double tolerance);
    }

    private abstract static class Wrong implements Plugin {
        @Override
        public String name() {
            return "wrong";
        }
    }

    static ConvolutionContract convolution(Distortion distortion) {
        class Distorted extends Wrong implements Convolution {
            @Override
            public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
                CountTable sound =
                        context.component(Convolution.class, "direct").convolve(f, g, length, tolerance, context);
                CountTable.Builder table = CountTable.builder(length);
                for (int k = 0; k < length; k++) {
                    table.set(k, distortion.apply(sound.prefix(k), sound.prefix(length - 1), tolerance));
                }
                return table.build();
            }
        }
        return new ConvolutionContract() {
            @Override
            protected Convolution convolution() {
                return new Distorted();
            }
        };
    }

    static LeafSamplerContract leaf(double tableFactor, ToIntBiFunction<RandomGenerator, Integer> pick) {
        class Listing extends Wrong implements LeafSampler {
            @Override
            public int binSize(int items, int mostThatFit) {
                return 6;
            }

            @Override
            public KnapsackSampler build(int[] weights, int limit, Context context) {
                Bin bin = new Bin(weights, limit);
                List<List<BitSet>> fitting =
                        IntStream.rangeClosed(0, limit).mapToObj(bin::fitting).toList();
                return new KnapsackSampler() {
                    @Override
                    public CountTable table() {
                        CountTable.Builder table = CountTable.builder(limit + 1);
                        for (int x = 0; x <= limit; x++) {
                            table.set(x, Magnitude.of(fitting.get(x).size() * tableFactor));
                        }
                        return table.build();
                    }

                    @Override
                    public void sample(Queries queries) {
                        for (int query : IntStream.range(0, queries.size()).toArray()) {
                            List<BitSet> family = fitting.get(queries.capacity(query));
                            family.get(pick.applyAsInt(queries.random(query), family.size())).stream()
                                    .forEach(item -> queries.include(query, item, 1));
                        }
                    }
                };
            }
        }
        return new LeafSamplerContract() {
            @Override
            protected LeafSampler leafSampler() {
                return new Listing();
            }
        };
    }

    static CountingAlgorithmContract algorithm(Guarantee declared, BiFunction<BigInteger, Context, Count> fromTruth) {
        class Oracle extends Wrong implements CountingAlgorithm {
            @Override
            public Guarantee guarantee() {
                return declared;
            }

            @Override
            public Count count(Knapsack knapsack, Context context) {
                SolvedKnapsack solved = SOLVED.stream()
                        .filter(other -> other.knapsack().capacity().equals(knapsack.capacity())
                                && other.knapsack()
                                        .weights()
                                        .total()
                                        .equals(knapsack.weights().total()))
                        .findFirst()
                        .orElseThrow();
                return fromTruth.apply(solved.truth(), context);
            }
        }
        return new CountingAlgorithmContract() {
            @Override
            protected CountingAlgorithm algorithm() {
                return new Oracle();
            }
        };
    }
}
