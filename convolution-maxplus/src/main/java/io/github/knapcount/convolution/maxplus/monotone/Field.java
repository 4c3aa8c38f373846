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
     * Returns fields whose primes multiply to more than {@code bound}. It prefers the largest in which a sum of
     * {@code terms} products fits a long.
     */
    static List<Field> covering(BigInteger bound, int order, int terms) {
        int limit = wordLimit(terms);
        List<Field> fields = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (int prime = (limit - 1) / order * order + 1; prime > 1 && product.compareTo(bound) <= 0; prime -= order) {
            if (isPrime(prime)) {
                fields.add(new Field(prime, order));
                product = product.multiply(BigInteger.valueOf(prime));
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

    /** Returns a modulus up to which a sum of {@code terms} products of residues is below 2^62. */
    static int wordLimit(int terms) {
        return (int) Math.sqrt(0x1.fp61 / terms);
    }

    static boolean isPrime(int number) {
        for (int divisor = 2; divisor <= number / divisor; divisor++) {
            if (number % divisor == 0) {
                return false;
            }
        }
        return number > 1;
    }

    /** Returns the powers 0 to {@code order - 1} of a primitive root of unity. */
    int[] rootPowers() {
        int[] powers = new int[order];
        BigInteger cofactor = BigInteger.valueOf((prime - 1) / order);
        for (int base = 1; ; base++) {
            long root = BigInteger.valueOf(base)
                    .modPow(cofactor, BigInteger.valueOf(prime))
                    .longValue();
            int found = 0;
            long power = 1;
            do {
                powers[found++] = (int) power;
                power = power * root % prime;
            } while (power != 1);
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
            residues[i] = values[i].mod(modulus).intValue();
        }
        return residues;
    }
}
