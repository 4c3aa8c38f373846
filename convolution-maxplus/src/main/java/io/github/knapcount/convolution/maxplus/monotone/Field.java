package io.github.knapcount.convolution.maxplus.monotone;

import io.github.knapcount.api.ResourceLimitException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The integers modulo a prime below 2^31 that is 1 modulo {@code order}, so has roots of unity of that order. */
record Field(int prime, int order) {
    /** Returns the smallest such field whose prime exceeds {@code bound}. */
    static Field above(int bound, int order) {
        for (long prime = Math.floorDiv(bound - 1L + order, order) * order + 1;
                prime <= Integer.MAX_VALUE;
                prime += order) {
            if (isPrime((int) prime)) {
                return new Field((int) prime, order);
            }
        }
        throw new ResourceLimitException("the witness counts need more primes than there are below 2^31;"
                + " use shorter weights, shorter arrays or smaller entries");
    }

    /**
     * Returns fields whose odd primes multiply to more than {@code bound}: first the largest up to {@code narrow}, while
     * they have over a third of the bits of {@code limit}, and then the largest up to that.
     */
    static List<Field> covering(BigInteger bound, int order, int narrow, int limit) {
        List<Field> fields = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        int split = Math.min(narrow, limit);
        int[][] ranges = {{split, Math.max(2, (int) Math.cbrt(limit))}, {limit, Math.max(2, split)}};
        for (int[] range : ranges) {
            for (int prime = (range[0] - 1) / order * order + 1;
                    prime > range[1] && product.compareTo(bound) <= 0;
                    prime -= order) {
                if (isPrime(prime)) {
                    fields.add(new Field(prime, order));
                    product = product.multiply(BigInteger.valueOf(prime));
                }
            }
        }
        while (product.compareTo(bound) <= 0) {
            Field field = above(limit, order);
            fields.add(field);
            limit = field.prime;
            product = product.multiply(BigInteger.valueOf(limit));
        }
        return fields;
    }

    /**
     * Miller and Rabin's test, which the bases 2, 7 and 61 make exact below 2^32 (Jaeschke, "On Strong Pseudoprimes to
     * Several Bases", Mathematics of Computation 61(204), 1993, doi:10.1090/S0025-5718-1993-1192971-8).
     */
    static boolean isPrime(int number) {
        if (number < 2 || number % 2 == 0) {
            return number == 2;
        }
        int twos = Integer.numberOfTrailingZeros(number - 1);
        for (int base : new int[] {2, 7, 61}) {
            long value = power(base, (number - 1) >> twos, number);
            boolean passed = value == 1 || base == number;
            for (int i = 0; i < twos && !passed; i++) {
                passed = value == number - 1;
                value = value * value % number;
            }
            if (!passed) {
                return false;
            }
        }
        return true;
    }

    private static long power(long base, int exponent, int modulus) {
        long result = 1;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = result * result % modulus * ((exponent & bit) == 0 ? 1 : base) % modulus;
        }
        return result;
    }

    /** Returns the powers 0 to {@code order - 1} of a primitive root of unity. */
    int[] rootPowers() {
        int[] powers = new int[order];
        for (int base = 1; ; base++) {
            long root = power(base, (prime - 1) / order, prime);
            int found = 0;
            long value = 1;
            do {
                powers[found++] = (int) value;
                value = value * root % prime;
            } while (value != 1);
            if (found == order) {
                return powers;
            }
        }
    }

    long inverse(BigInteger value) {
        return value.modInverse(BigInteger.valueOf(prime)).longValue();
    }

    int[] residues(BigInteger[] values) {
        BigInteger modulus = BigInteger.valueOf(prime);
        int[] residues = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            residues[i] = values[i].bitLength() < Long.SIZE
                    ? (int) (values[i].longValue() % prime)
                    : values[i].mod(modulus).intValue();
        }
        return residues;
    }
}
