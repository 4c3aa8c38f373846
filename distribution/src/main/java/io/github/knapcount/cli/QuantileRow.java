package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Quantile;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bounds on one quantile of the sum. */
record QuantileRow(BigDecimal level, Quantile quantile) implements TailRow {
    @Override
    public long seed() {
        return quantile.seed();
    }

    @Override
    public Guarantee guarantee() {
        return quantile.guarantee();
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("level", level.stripTrailingZeros());
        fields.put("guarantee", guarantee().toString());
        fields.put("lower", Wording.plain(quantile.lower()));
        fields.put("upper", Wording.plain(quantile.upper()));
        return fields;
    }

    @Override
    public List<String> headings() {
        return List.of("Level", "Quantile");
    }

    @Override
    public List<String> cells() {
        String lower = Wording.plain(quantile.lower());
        String upper = Wording.plain(quantile.upper());
        return List.of(Wording.plain(level), lower.equals(upper) ? lower : lower + " to " + upper);
    }

    @Override
    public String promise(Accuracy accuracy) {

        return guarantee() + ": "
                + switch (guarantee()) {
                    case EXACT -> "every digit is right";
                    case CERTIFIED -> "the true quantile is always in the interval";
                    case PROBABILISTIC ->
                        "with probability at least " + Wording.confidence(accuracy)
                                + ", the true quantile is in the interval";
                };
    }

    @Override
    public Optional<String> algorithm() {
        return Optional.empty();
    }
}
