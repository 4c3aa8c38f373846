package io.github.knapcount.algorithm.exact;

import java.math.BigInteger;

/**
 * Shrinks almost equal weights without changing which subsets fit.
 *
 * <p>Let {@code K} be the most items that fit. If any {@code K - 1} items fit, only subsets of exactly {@code K} are in
 * question, and their offsets from the lightest weight decide. The lightest weight may then be replaced by any base
 * large enough that smaller subsets still fit and larger ones still do not. So {@code 10^15 ± 2000} fits a table.
 */
final class Lattice {
    private Lattice() {}

    /** Returns equivalent items of a smaller capacity, or else the same items. */
    static GroupedItems shrink(GroupedItems items) {
        if (items.groups() < 2 || items.totalFrom(0).compareTo(items.capacity()) <= 0) {
            return items;
        }
        int most = mostThatFit(items);
        if (heaviest(items, most - 1).compareTo(items.capacity()) > 0) {
            return items;
        }
        BigInteger lightest = items.weight(items.groups() - 1);
        BigInteger step = BigInteger.ZERO;
        for (int g = 0; g < items.groups() && !step.equals(BigInteger.ONE); g++) {
            step = step.gcd(items.weight(g).subtract(lightest));
        }
        BigInteger allowed = offset(items.capacity().min(heaviest(items, most)), most, lightest, step);
        BigInteger mostOfFewer = offset(heaviest(items, most - 1), most - 1, lightest, step);
        BigInteger leastOfMore = offset(lightest(items, most + 1), most + 1, lightest, step);
        BigInteger base = mostOfFewer
                .subtract(allowed)
                .max(allowed.subtract(leastOfMore))
                .max(BigInteger.ZERO)
                .add(BigInteger.ONE);
        BigInteger capacity = base.multiply(BigInteger.valueOf(most)).add(allowed);
        if (capacity.compareTo(items.capacity()) >= 0) {
            return items;
        }
        BigInteger[] weights = new BigInteger[items.groups()];
        for (int g = 0; g < weights.length; g++) {
            weights[g] = base.add(offset(items.weight(g), 1, lightest, step));
        }
        return items.reweighted(weights, capacity);
    }

    /** Returns by how many whole steps a weight exceeds that of {@code size} copies of the lightest item. */
    private static BigInteger offset(BigInteger weight, int size, BigInteger lightest, BigInteger step) {
        return weight.subtract(lightest.multiply(BigInteger.valueOf(size))).divide(step);
    }

    private static int mostThatFit(GroupedItems items) {
        int g = 0;
        while (items.totalFrom(g + 1).compareTo(items.capacity()) > 0) {
            g++;
        }
        BigInteger room = items.capacity().subtract(items.totalFrom(g + 1));
        return items.sizeFrom(g + 1) + room.divide(items.weight(g)).intValueExact();
    }

    /** Returns the weight of the {@code size} lightest items. */
    private static BigInteger lightest(GroupedItems items, int size) {
        int g = 0;
        while (items.sizeFrom(g + 1) > size) {
            g++;
        }
        return items.totalFrom(g + 1).add(items.weight(g).multiply(BigInteger.valueOf(size - items.sizeFrom(g + 1))));
    }

    private static BigInteger heaviest(GroupedItems items, int size) {
        return items.totalFrom(0).subtract(lightest(items, items.size() - size));
    }
}
