package io.github.knapcount.convolution.residue;

import io.github.knapcount.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Recovers many numbers from their residues by the Chinese remainder theorem, one prime at a time (Garner's form).
 *
 * <p>Source: Garner, "The Residue Number System", IRE Transactions on Electronic Computers EC-8(2), 1959,
 * doi:10.1109/TEC.1959.5219515.
 */
public final class ChineseRemainders {
    private static final int CHECKPOINT_INTERVAL = 1024;

    /** A digit plus a product of two residues then fits a long. */
    private static final long MAX_RADIX = 1L << 62;

    private final int count;

    /** The numbers' digits in a mixed radix, lowest first. */
    private final List<Place> places = new ArrayList<>();

    private BigInteger modulus = BigInteger.ONE;

    /** Starts the given count of numbers, with no residues yet. */
    public ChineseRemainders(int count) {
        this.count = count;
        places.add(new Place(count));
    }

    /** Adds each number's residue, from 0 to {@code prime - 1}, modulo a new prime. */
    public void join(int prime, IntToLongFunction residues, Context context) {
        if (places.get(places.size() - 1).radix > MAX_RADIX / prime) {
            places.add(new Place(count));
        }
        Place top = places.get(places.size() - 1);
        BigInteger bigPrime = BigInteger.valueOf(prime);
        long inverse = modulus.modInverse(bigPrime).longValue();
        long reciprocal = Long.divideUnsigned(-1, prime);
        long[] known = new long[Math.min(count, CHECKPOINT_INTERVAL)];
        for (int from = 0; from < count; from += CHECKPOINT_INTERVAL) {
            context.checkpoint();
            int size = Math.min(count - from, CHECKPOINT_INTERVAL);
            Arrays.fill(known, 0);
            for (int place = places.size() - 1; place >= 0; place--) {
                long radix = places.get(place).radix % prime;
                long[] digits = places.get(place).digits;
                for (int i = 0; i < size; i++) {
                    known[i] = reduce(known[i] * radix + digits[from + i], prime, reciprocal);
                }
            }
            for (int i = 0; i < size; i++) {
                long gap = residues.applyAsLong(from + i) - known[i] + prime;
                top.digits[from + i] += top.radix * reduce(gap * inverse, prime, reciprocal);
            }
        }
        top.radix *= prime;
        top.bigRadix = BigInteger.valueOf(top.radix);
        modulus = modulus.multiply(bigPrime);
    }

    /** Returns the product of the primes so far. A number below it is known. */
    public BigInteger modulus() {
        return modulus;
    }

    /** Returns a new array of the least numbers with these residues. */
    public BigInteger[] values() {
        BigInteger[] values = new BigInteger[count];
        Arrays.setAll(values, this::value);
        return values;
    }

    /** Returns the least number with the residues at one index. */
    public BigInteger value(int index) {
        BigInteger value = BigInteger.valueOf(places.get(places.size() - 1).digits[index]);
        for (int i = places.size() - 2; i >= 0; i--) {
            Place place = places.get(i);
            value = value.multiply(place.bigRadix).add(BigInteger.valueOf(place.digits[index]));
        }
        return value;
    }

    /** Reduces a non-negative value by Barrett's method: the estimated quotient is at most 1 too small. */
    private static long reduce(long value, long prime, long reciprocal) {
        long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
        return rest + ((rest >> 63) & prime);
    }

    /** One digit of every number. Its radix is a product of primes. */
    private static final class Place {
        final long[] digits;
        long radix = 1;
        BigInteger bigRadix = BigInteger.ONE;

        Place(int count) {
            digits = new long[count];
        }
    }
}
