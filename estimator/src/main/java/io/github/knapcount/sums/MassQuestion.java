package io.github.knapcount.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PluginException;
import io.github.knapcount.selection.Question;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.SumAlgorithm;
import io.github.knapcount.spi.SumProblem;

/** The mass of a lower tail, by any algorithm or by an exact one. */
enum MassQuestion implements Question<SumAlgorithm, SumProblem, Count> {
    ANY,
    EXACT;

    @Override
    public Class<SumAlgorithm> kind() {
        return SumAlgorithm.class;
    }

    @Override
    public Count ask(SumAlgorithm algorithm, SumProblem problem, Context context) {
        Count mass = algorithm.mass(problem, context);
        if (mass == null || !mass.isWithin(context.accuracy().epsilon())) {
            throw new PluginException(
                    "sum '" + algorithm.name() + "' returned no interval as narrow as epsilon asks", null);
        }
        return mass;
    }

    @Override
    public boolean admits(SumAlgorithm algorithm) {
        return this == ANY || algorithm.guarantee() == Guarantee.EXACT;
    }
}
