package io.github.knapcount.convolution.maxplus.monotone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.testkit.TestContext;
import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private final TestContext context = new TestContext();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7, 40, 255, 257, 1024, 5000, 150_000})
    void equalsBruteForce(int bound) {
        Random random = new Random(Seeds.of(bound));
        long falsePositives = 0;
        for (int round = 0; round < (bound > 1024 ? 16 : 48); round++) {
            int[] a = monotone(round % 8 == 0 ? 1 : 1 + random.nextInt(bound > 1024 ? 300 : 120), bound, random);
            int[] b = monotone(round % 7 == 0 ? 1 : 1 + random.nextInt(bound > 1024 ? 300 : 120), bound, random);
            context.withSeed(Seeds.of(round)).withThreads(round % 5 == 0 ? 3 : 1);
            falsePositives += check(a, b, round % 6 == 1 ? 200 : 1 + random.nextInt(30), random);
        }
        assertThat(falsePositives).isGreaterThanOrEqualTo(bound >= 40 ? 100 : 0);
    }

    /** With n/M above 16, false positives go through products of intervals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void equalsBruteForceOnLongIntervals(int seed) {
        Random random = new Random(Seeds.of(seed));
        int[] a = random.ints(2000, 0, 60).sorted().toArray();
        int[] b = IntStream.range(0, 1300).map(j -> j / 100 * (j / 100) / 3).toArray();
        assertThat(check(a, b, 90, random)).isGreaterThan(100);
    }

    @Test
    void joinsHundredsOfPrimesForHugeWeights() {
        Random random = new Random(Seeds.of(1));
        assertThat(check(
                        monotone(40, 90, random),
                        random.ints(30, 0, 90).sorted().toArray(),
                        5000,
                        random))
                .isPositive();
    }

    @Test
    void takesLargerPrimesWhenThePreferredOnesRunOut() {
        assertThat(Field.covering(BigInteger.ONE.shiftLeft(2000), 101, 9000, 60_000))
                .doesNotHaveDuplicates()
                .anyMatch(field -> field.prime() > 60_000)
                .allMatch(field -> field.prime() % 101 == 1
                        && BigInteger.valueOf(field.prime()).isProbablePrime(40));
    }

    @Test
    void tellsPrimesAsBigIntegerDoes() {
        assertThat(IntStream.concat(
                                IntStream.range(0, 10_000),
                                IntStream.rangeClosed(Integer.MAX_VALUE - 5000, Integer.MAX_VALUE))
                        .filter(n -> Field.isPrime(n) != BigInteger.valueOf(n).isProbablePrime(40)))
                .isEmpty();
    }

    /** Every residue is -1, the largest, so the product counts its terms. */
    @ParameterizedTest
    @ValueSource(ints = {3, 65_537, Integer.MAX_VALUE})
    void multipliesTheLargestResidues(int prime) {
        int n = 20_000;
        long[] minusOnes = new long[n];
        Arrays.fill(minusOnes, prime - 1);
        assertThat(new ModularProduct(prime, context).multiply(minusOnes.clone(), minusOnes, 2 * n - 1))
                .isEqualTo(IntStream.range(1, 2 * n)
                        .mapToLong(k -> Math.min(k, 2 * n - k) % prime)
                        .toArray());
    }

    @Test
    void stopsAtTheMemoryBudget() {
        int[] a = IntStream.range(0, 500).map(i -> i * i / 500).toArray();
        assertThatThrownBy(() -> new Solver(a, a, 999, 1, 0, context.withMemoryBudget(50_000)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("(max,+)");
    }

    /** Compares maxima, counts and false-positive segments with their definitions, and counts those segments. */
    private long check(int[] a, int[] b, int bits, Random random) {
        BigInteger[] u = weights(a.length, bits, random);
        BigInteger[] v = weights(b.length, bits, random);
        int depth = 1 + random.nextInt(3);
        int full = a.length + b.length - 1;
        int[] maxima = new int[random.nextBoolean() ? full : full - random.nextInt(full / 4 + 1)];
        Solver solver = new Solver(a, b, maxima.length, depth, 0, context);
        BigInteger[][] counts = new BigInteger[depth][maxima.length];
        long falsePositives = 0;
        for (int output = 0; output < maxima.length; output++) {
            int k = output;
            int from = Math.max(0, k - b.length + 1);
            int[] indices =
                    IntStream.rangeClosed(from, Math.min(k, a.length - 1)).toArray();
            maxima[k] = Arrays.stream(indices).map(i -> a[i] + b[k - i]).max().orElseThrow();
            for (int gap = 0; gap < counts.length; gap++) {
                int target = maxima[k] - gap;
                counts[gap][k] = Arrays.stream(indices)
                        .filter(i -> a[i] + b[k - i] == target)
                        .mapToObj(i -> u[i].multiply(v[k - i]))
                        .reduce(BigInteger.ZERO, BigInteger::add);
            }
            int[] starts = Arrays.stream(indices)
                    .filter(i -> i == from || a[i] != a[i - 1] || b[k - i] != b[k - i + 1])
                    .filter(i -> maxima[k] - a[i] - b[k - i] >= depth
                            && (maxima[k] - a[i] - b[k - i]) % solver.prime() < depth)
                    .toArray();
            assertThat(solver.falsePositives(k)).isEqualTo(starts);
            falsePositives += starts.length;
        }
        assertThat(solver.maxima()).isEqualTo(maxima);
        WitnessCounts found = solver.witnessCounts(u, v);
        for (int row = 0; row < depth; row++) {
            int gap = row;
            assertThat(IntStream.range(0, maxima.length).mapToObj(k -> found.get(gap, k)))
                    .containsExactly(counts[gap]);
        }
        return falsePositives;
    }

    /** Returns sorted random entries, a few long runs, a convex curve or a noisy line. */
    private static int[] monotone(int length, int bound, Random random) {
        int shape = random.nextInt(4);
        int[] plateaus = random.ints(5, 0, bound + 1).toArray();
        return IntStream.range(0, length)
                .map(i -> switch (shape) {
                    case 0 -> random.nextInt(bound + 1);
                    case 1 -> plateaus[random.nextInt(plateaus.length)];
                    case 2 -> (int) ((long) bound * i * i / length / length);
                    default -> Math.min(bound, bound / length * i + random.nextInt(3));
                })
                .sorted()
                .toArray();
    }

    private static BigInteger[] weights(int length, int bits, Random random) {
        return IntStream.range(0, length)
                .mapToObj(i -> random.nextInt(6) == 0 ? BigInteger.ZERO : new BigInteger(bits, random))
                .toArray(BigInteger[]::new);
    }
}
