package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some of many distinct weights, with the lightest and the heaviest among them. Power never falls as the weight grows, so
 * a weight that is left out has a value between those of its two neighbours here.
 */
final class Representatives {
    /** With at most this many distinct weights, leaving some out would save little. */
    private static final int FEW = 1000;

    final Weights weights;

    private final Weights distinct;
    private final int shift;
    private final int[] chosen;

    /** Leaves a weight out only if its neighbours differ by at most the share {@code gap}. */
    Representatives(Weights distinct, double gap) {
        this.distinct = distinct;
        shift = distinct.max().bitLength();
        int[] all = new int[distinct.size()];
        int found = 1;
        for (int group = 1; group < all.length; group++) {
            if (all.length <= FEW
                    || group == all.length - 1
                    || weight(group + 1) >= weight(all[found - 1]) * (1 + gap)) {
                all[found++] = group;
            }
        }
        chosen = Arrays.copyOf(all, found);
        weights = distinct.select(chosen);
    }

    /** Gives each distinct weight a value. The estimates between two representatives lie on a straight line. */
    List<Count> spread(List<Count> values) {
        List<Count> all = new ArrayList<>(List.of(values.get(0)));
        for (int next = 1; next < chosen.length; next++) {
            Count below = values.get(next - 1);
            Count above = values.get(next);
            double start = weight(chosen[next - 1]);
            double length = Math.max(Double.MIN_VALUE, weight(chosen[next]) - start);
            for (int group = chosen[next - 1] + 1; group < chosen[next]; group++) {
                Magnitude line = below.estimate()
                        .plus(above.estimate().minus(below.estimate()).times((weight(group) - start) / length));
                all.add(Count.certified(
                        below.lower(), line.compareTo(above.upper()) < 0 ? line : above.upper(), above.upper()));
            }
            all.add(above);
        }
        return all;
    }

    private double weight(int group) {
        return distinct.getScaled(group, shift);
    }
}
