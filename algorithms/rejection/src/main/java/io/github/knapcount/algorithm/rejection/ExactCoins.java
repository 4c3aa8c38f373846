package io.github.knapcount.algorithm.rejection;

import io.github.knapcount.numerics.Coins;

/** Coins whose probability is exactly the double given, however small: random bits are compared with its digits. */
final class ExactCoins {
    private ExactCoins() {}

    /** Tosses one coin with a probability from 0 to 1. */
    static boolean toss(double probability, Coins coins) {
        for (double rest = probability; rest > 0; ) {
            double scaled = rest * 0x1p32;
            long digit = (long) scaled;
            long random = coins.nextLong() >>> Integer.SIZE;
            if (random != digit) {
                return random < digit;
            }
            rest = scaled - (double) digit;
        }
        return false;
    }

    /**
     * Counts the heads among the given number of coins. Each binary digit decides half of those left, so it takes n/32
     * steps.
     */
    static long heads(long tosses, double probability, Coins coins) {
        if (tosses == 1) {
            return toss(probability, coins) ? 1 : 0;
        }
        long heads = 0;
        double rest = probability;
        for (long open = tosses; open > 0 && rest > 0; ) {
            long decided = 0;
            for (long left = open; left > 0; left -= Long.SIZE) {
                decided += Long.bitCount(coins.nextLong() >>> Math.max(0, Long.SIZE - left));
            }
            rest *= 2;
            if (rest >= 1) {
                heads += decided;
                rest -= 1;
            }
            open -= decided;
        }
        return heads;
    }
}
