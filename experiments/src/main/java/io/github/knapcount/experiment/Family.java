package io.github.knapcount.experiment;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Seeded instances. A name, a size and a seed give the same instance on every JDK and in every release. */
public enum Family {
    UNIFORM,
    SMALL,
    BOUNDED_RATIO,
    HEAVY_TAIL,
    ALL_SCALES,
    FEW_FIT,
    LOOSE,
    NEAR_LATTICE,
    TINY_ITEMS,
    POWERS_OF_TWO,
    SIGNED,
    HIDDEN_LATTICE,
    JUST_SHORT;

    public static final int LEAST_ITEMS = 4;

    private static final long GIGA = 1_000_000_000L;
    private static final long TERA = 1000 * GIGA;
    private static final long PETA = 1000 * TERA;

    public static Family named(String name) {
        for (Family family : values()) {
            if (family.toString().equals(name)) {
                return family;
            }
        }
        throw new InputException("unknown family " + InputException.quote(name) + "; choose from " + names());
    }

    public static String names() {
        return Arrays.stream(values()).map(Family::toString).collect(Collectors.joining(", "));
    }

    /** Returns the largest size that the readers take back. */
    public int mostItems() {
        return this == POWERS_OF_TWO ? 20_000 : 20_000_000;
    }

    public Instance generate(int items, long seed) {
        SplitMix random = new SplitMix(seed);
        return switch (this) {
            case UNIFORM -> share(4, of(items, i -> random.big(1, TERA)));
            case SMALL -> share(4, of(items, i -> random.big(1, 1000)));
            case BOUNDED_RATIO -> share(10, of(items, i -> random.big(GIGA + 1, 2 * GIGA)));
            case HEAVY_TAIL -> {
                BigInteger whale = BigInteger.TEN.pow(24);
                yield share(
                        3, of(items, i -> whale.divide(random.big(1, 1_000_000)).add(random.big(0, PETA))));
            }
            case ALL_SCALES -> share(10, of(items, i -> random.big(1, 1L << random.between(1, 60))));
            case FEW_FIT -> of(items, i -> random.big(GIGA, 2 * GIGA)).withCapacity(BigDecimal.valueOf(6 * GIGA));
            case LOOSE -> {
                Instance half = share(2, of(items, i -> random.big(1, TERA)));
                yield half.withCapacity(half.capacity().add(BigDecimal.valueOf(TERA)));
            }
            case NEAR_LATTICE -> nearLattice(items, random);
            case HIDDEN_LATTICE -> hiddenLattice(items, random);
            case JUST_SHORT ->
                of(items, i -> random.big(TERA + 1, TERA + 1_000_000)).withCapacity(BigDecimal.valueOf(10 * TERA));
            case TINY_ITEMS -> tinyItems(items, random);
            case POWERS_OF_TWO ->
                of(items, BigInteger.ONE::shiftLeft).withCapacity(new BigDecimal(random.bits(items - 2)));
            case SIGNED ->
                of(
                                items,
                                i -> i < items - 4
                                        ? random.big(-500, 500)
                                        : i < items - 2 ? BigInteger.ZERO : BigInteger.TEN.pow(25))
                        .withCapacity(BigDecimal.valueOf(-40L * items));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Pairs of weights lie an odd distance above and below one value. An odd item out has that value. */
    private static Instance nearLattice(int items, SplitMix random) {
        long[] weights = new long[items];
        weights[items - 1] = PETA;
        for (int i = 0; i + 1 < items; i += 2) {
            long offset = 2 * random.between(0, 1000) + 1;
            weights[i] = PETA + offset;
            weights[i + 1] = PETA - offset;
        }
        for (int i = items - 1; i > 0; i--) {
            int other = (int) random.between(0, i);
            long moved = weights[other];
            weights[other] = weights[i];
            weights[i] = moved;
        }
        return Instance.of(weights, 0)
                .withCapacity(BigDecimal.valueOf(PETA).multiply(BigDecimal.valueOf((items / 8) | 1)));
    }

    /** Small multiples of one unit, with last digits that decide the subsets at the capacity. */
    private static Instance hiddenLattice(int items, SplitMix random) {
        long unit = random.between(100 * PETA, 200 * PETA);
        long[] sizes = new long[items];
        Arrays.setAll(sizes, i -> random.between(1, 40));
        BigDecimal layer = BigDecimal.valueOf(unit)
                .multiply(BigDecimal.valueOf(Arrays.stream(sizes).sum() / 5));
        return of(items, i -> BigInteger.valueOf(unit * sizes[i] + random.between(-1_000_000, 1_000_000)))
                .withCapacity(layer.subtract(BigDecimal.valueOf(10_000_000)));
    }

    /** The tiny weights have an odd sum, so exactly half of their subsets fit beside four large ones. */
    private static Instance tinyItems(int items, SplitMix random) {
        long[] tiny = new long[items / 2];
        Arrays.setAll(tiny, i -> random.between(1, 1000));
        long sum = Arrays.stream(tiny).sum();
        tiny[0] += (sum | 1) - sum;
        BigInteger large = BigInteger.TEN.pow(30);
        int larges = items - tiny.length;
        return of(items, i -> i < larges ? large : BigInteger.valueOf(tiny[i - larges]))
                .withCapacity(new BigDecimal(large.shiftLeft(2).add(BigInteger.valueOf(sum / 2))));
    }

    private static Instance of(int items, IntFunction<BigInteger> weight) {
        Instance.Builder builder = Instance.builder();
        for (int i = 0; i < items; i++) {
            builder.add(weight.apply(i));
        }
        return builder.capacity(0).build();
    }

    private static Instance share(int divisor, Instance instance) {
        return instance.withCapacity(
                new BigDecimal(instance.totalWeight().toBigIntegerExact().divide(BigInteger.valueOf(divisor))));
    }
}
