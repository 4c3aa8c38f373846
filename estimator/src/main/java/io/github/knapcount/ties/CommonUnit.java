package io.github.knapcount.ties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A fraction 1/q such that every number lies within its radius of a multiple, and not by accident.
 *
 * @param multiples a whole number of units for each number
 * @param doubt the sum of the radii, in units, and at most {@link #WIDEST}
 */
record CommonUnit(BigDecimal denominator, List<BigDecimal> multiples, BigDecimal doubt) {
    /** The largest radius, in units. It leaves no doubt about which multiple is meant. */
    private static final BigDecimal WIDEST = new BigDecimal("0.01");

    /** The largest chance that arbitrary numbers fit so small a denominator. */
    private static final double ACCIDENT = 1e-4;

    private static final int MOST_DECIMALS = 12;
    private static final BigDecimal LARGEST_DENOMINATOR = BigDecimal.TEN.pow(15);

    static Optional<CommonUnit> find(List<BigDecimal> values, List<BigDecimal> radii) {
        // Decimal units come first: a wide radius may hold a simpler fraction than the decimal that was meant.
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            Optional<CommonUnit> unit = confirm(BigDecimal.TEN.pow(decimals), values, radii);
            if (unit.isPresent()) {
                return unit;
            }
        }
        int sharpest = IntStream.range(0, values.size())
                .filter(i -> radii.get(i).signum() > 0)
                .boxed()
                .min(Comparator.comparing(radii::get))
                .orElse(0);
        BigDecimal denominator = BigDecimal.ONE;
        for (int step = 0; step < values.size() && denominator.compareTo(LARGEST_DENOMINATOR) <= 0; step++) {
            int i = (sharpest + step) % values.size();
            BigDecimal size = values.get(i).abs().multiply(denominator);
            BigDecimal radius = radii.get(i).multiply(denominator);
            denominator = denominator.multiply(
                    leastDenominator(size.subtract(radius).max(BigDecimal.ZERO), size.add(radius)));
        }
        return denominator.compareTo(LARGEST_DENOMINATOR) <= 0 ? confirm(denominator, values, radii) : Optional.empty();
    }

    boolean isDecimal() {
        BigInteger whole = denominator.toBigInteger();
        return BigInteger.TEN.pow(whole.bitLength()).mod(whole).signum() == 0;
    }

    /** Returns a weight in units. One that is within the numbers' rounding of a multiple is that multiple. */
    BigDecimal inUnits(BigDecimal weight) {
        BigDecimal units = weight.multiply(denominator);
        BigDecimal nearest = units.setScale(0, RoundingMode.HALF_EVEN);
        return units.subtract(nearest).abs().compareTo(doubt) <= 0 ? nearest : units;
    }

    private static Optional<CommonUnit> confirm(
            BigDecimal denominator, List<BigDecimal> values, List<BigDecimal> radii) {
        List<BigDecimal> multiples = new ArrayList<>();
        Set<BigInteger> witnesses = new HashSet<>();
        BigDecimal doubt = BigDecimal.ZERO;
        // Each of q denominators fits an arbitrary number with a chance of at most twice its radius in units.
        double accident = denominator.doubleValue();
        for (int i = 0; i < values.size(); i++) {
            BigDecimal units = values.get(i).multiply(denominator);
            BigDecimal radius = radii.get(i).multiply(denominator);
            BigDecimal multiple = units.setScale(0, RoundingMode.HALF_EVEN);
            BigDecimal error = units.subtract(multiple).abs();
            if (error.compareTo(radius) > 0 || radius.compareTo(WIDEST) > 0) {
                return Optional.empty();
            }
            if (accident > ACCIDENT
                    && error.signum() > 0
                    && witnesses.add(multiple.abs().toBigInteger())) {
                accident *= 2 * radius.doubleValue();
            }
            doubt = doubt.add(radius);
            multiples.add(multiple);
        }
        return accident <= ACCIDENT
                ? Optional.of(new CommonUnit(denominator, multiples, doubt.min(WIDEST)))
                : Optional.empty();
    }

    /** Follows the continued fractions of both ends until an integer lies between them, or the result is too large. */
    private static BigDecimal leastDenominator(BigDecimal low, BigDecimal high) {
        BigDecimal lowTop = low;
        BigDecimal lowBottom = BigDecimal.ONE;
        BigDecimal highTop = high;
        BigDecimal highBottom = BigDecimal.ONE;
        BigDecimal older = BigDecimal.ONE;
        BigDecimal newer = BigDecimal.ZERO;
        while (newer.compareTo(LARGEST_DENOMINATOR) <= 0) {
            BigDecimal above = lowTop.divide(lowBottom, 0, RoundingMode.CEILING);
            if (above.multiply(highBottom).compareTo(highTop) <= 0) {
                return above.multiply(newer).add(older);
            }
            BigDecimal whole = above.subtract(BigDecimal.ONE);
            BigDecimal next = whole.multiply(newer).add(older);
            older = newer;
            newer = next;
            // Taking the reciprocals of what is left swaps the ends.
            BigDecimal lowRest = lowTop.subtract(whole.multiply(lowBottom));
            BigDecimal highRest = highTop.subtract(whole.multiply(highBottom));
            lowTop = highBottom;
            highTop = lowBottom;
            lowBottom = highRest;
            highBottom = lowRest;
        }
        return newer;
    }
}
