package io.github.knapcount.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoublePredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step of a split is monotone in its random number, so bisection finds its exact law over all 2^53 of them. */
class DrawErrorTest {
    private static final int CELLS = 24;
    private static final MathContext DIGITS = new MathContext(50);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 8})
    void aSplitIsWithinTheErrorOfItsCells(int bitsPerCell) {
        Random random = new Random(Seeds.of(bitsPerCell));
        BigInteger[] leftCounts = counts(bitsPerCell, random);
        BigInteger[] rightCounts = counts(bitsPerCell, random);
        BigInteger[] mergedCounts = new BigInteger[2 * CELLS - 1];
        Arrays.fill(mergedCounts, BigInteger.ZERO);
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                mergedCounts[i + j] = mergedCounts[i + j].add(leftCounts[i].multiply(rightCounts[j]));
            }
        }
        CountTable left = CountTable.ofCounts(leftCounts);
        CountTable right = CountTable.ofCounts(rightCounts);
        Octaves merged = new Octaves(CountTable.ofCounts(mergedCounts));

        for (int capacity = 0; capacity < mergedCounts.length; capacity++) {
            BigDecimal[] ideal = new BigDecimal[capacity + 1];
            for (int y = 0; y <= capacity; y++) {
                ideal[y] = value(left, y).subtract(value(left, y - 1)).multiply(value(right, capacity - y));
            }

            assertThat(totalVariation(ideal, accepted(left, right, merged, capacity)))
                    .isLessThan(2 * CELLS * SamplerTree.CELL_DRAW_ERROR);
        }
    }

    /** Some counts are tiny beside the sum before them, where a boundary is the least accurate. */
    private static BigInteger[] counts(int bitsPerCell, Random random) {
        BigInteger[] counts = new BigInteger[CELLS];
        Arrays.setAll(
                counts,
                cell -> new BigInteger((cell % 3 == 2 ? 15 : 50) + cell * bitsPerCell, random).add(BigInteger.ONE));
        return counts;
    }

    /** Returns for each y how many triples of random numbers propose and accept it. */
    private static BigDecimal[] accepted(CountTable left, CountTable right, Octaves merged, int capacity) {
        SplitEnvelopes envelopes = new SplitEnvelopes(left, right, new Octaves(right), merged);
        int octave = envelopes.prepare(capacity);
        BigDecimal[] weights = new BigDecimal[capacity + 1];
        Arrays.fill(weights, BigDecimal.ZERO);
        for (int next = 0; next <= envelopes.pick(octave, Math.nextDown(1.0)); next++) {
            int block = next;
            BigDecimal picks = holding(u -> envelopes.pick(octave, u) <= block)
                    .subtract(holding(u -> envelopes.pick(octave, u) < block));
            long low = left.packed(envelopes.first(block) - 1);
            long high = left.packed(envelopes.last(block));
            long bound = right.packed(merged.last(octave) - envelopes.first(block));
            for (int cell = envelopes.first(block); cell <= Math.min(capacity, envelopes.last(block)); cell++) {
                int y = cell;
                BigDecimal hits = holding(u -> CapacitySplitter.between(low, high, u) < left.packed(y))
                        .subtract(holding(u -> CapacitySplitter.between(low, high, u) < left.packed(y - 1)));
                weights[y] = picks.multiply(hits)
                        .multiply(holding(u -> CapacitySplitter.between(0, bound, u) < right.packed(capacity - y)));
            }
        }
        return weights;
    }

    /** Counts the random numbers that pass a test which only the smaller ones pass. */
    private static BigDecimal holding(DoublePredicate test) {
        long low = 0;
        for (long high = 1L << 53; low < high; ) {
            long middle = (low + high) / 2;
            if (test.test((double) middle * 0x1p-53)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return BigDecimal.valueOf(low);
    }

    private static BigDecimal value(CountTable table, int cell) {
        return new BigDecimal(CountTable.unpack(table.packed(cell), 0));
    }

    private static double totalVariation(BigDecimal[] first, BigDecimal[] second) {
        BigDecimal firstTotal = Arrays.stream(first).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal secondTotal = Arrays.stream(second).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal sum = BigDecimal.ZERO;
        for (int y = 0; y < first.length; y++) {
            sum = sum.add(first[y].divide(firstTotal, DIGITS)
                    .subtract(second[y].divide(secondTotal, DIGITS))
                    .abs());
        }
        return sum.doubleValue() / 2;
    }
}
