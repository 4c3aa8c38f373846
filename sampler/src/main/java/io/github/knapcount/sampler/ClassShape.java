package io.github.knapcount.sampler;

/**
 * One weight class's tree (Lemma 5.7, {@code lem:AKS-group}) before it has scales: random bins of equal size, halved
 * recursively. Depth 0 is the class's root. The bins lie at depth {@link #height} or one above it.
 *
 * <p>Sources: Bringmann, "A Near-Linear Pseudopolynomial Time Algorithm for Subset Sum", SODA 2017, arXiv:1610.04712;
 * Hoeffding, "Probability Inequalities for Sums of Bounded Random Variables", Journal of the American Statistical
 * Association 58(301), 1963, doi:10.1080/01621459.1963.10500830.
 */
final class ClassShape {
    final WeightClass items;
    final int bins;
    final int height;
    private final double mostWeight;
    private final double overflowExponent;
    private final double[] spans;

    /**
     * Takes minus the logarithm of the probability with which a given node may overflow its cap.
     *
     * @param capped whether nodes have caps, apart from the capacity
     */
    ClassShape(WeightClass items, int bins, long capacity, double overflowExponent, boolean capped) {
        this.items = items;
        this.bins = bins;
        this.overflowExponent = capped ? overflowExponent : Double.POSITIVE_INFINITY;
        mostWeight = capped ? items.typical().weight() : (double) capacity;
        height = Integer.SIZE - Integer.numberOfLeadingZeros(bins - 1);
        spans = new double[height + 1];
        for (int depth = 0; depth <= height; depth++) {
            int parts = Math.min(1 << depth, bins);
            spans[depth] = Math.min(cap((items.size() - 1) / parts + 1), items.total() / parts);
        }
    }

    int nodes(int depth) {
        return depth < height || depth == 0 ? 1 << depth : 2 * bins - (1 << depth);
    }

    int binsAt(int depth) {
        return depth == height ? nodes(height) : depth == height - 1 ? bins - nodes(height) : 0;
    }

    /** Returns how many of the given number of nodes can contain an item of one solution. */
    int occupied(int nodes) {
        return Math.min(nodes, items.typical().items());
    }

    /** Returns about how much weight the table of one node covers. */
    double span(int depth) {
        return spans[depth];
    }

    /**
     * The balls-into-bins bound on a solution's weight in a node. A node holds m uniformly random items of the class, so
     * that weight, over the heaviest item's, is a sum of terms in [0, 1] drawn without replacement. With mean at most μ,
     * it reaches a with probability at most (μ/a)^a ((m - μ)/(m - a))^(m - a) (Hoeffding 1963, theorems 1 and 4).
     */
    double cap(int nodeItems) {
        double heaviest = (double) Math.max(1, items.heaviest());
        double mean = Math.max(1, Math.min(mostWeight, items.total())) / heaviest * nodeItems / items.size();
        double low = mean;
        // Bernstein's weaker form of the bound gives a start.
        double high = Math.min(nodeItems, mean + overflowExponent + Math.sqrt(2 * mean * overflowExponent));
        for (int step = 0; step < 12 && low < high; step++) {
            double middle = (low + high) / 2;
            double rest = nodeItems - middle;
            double exponent = middle * StrictMath.log(middle / mean) + rest * StrictMath.log(rest / (nodeItems - mean));
            if (exponent >= overflowExponent) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.min(mostWeight, high * heaviest);
    }
}
