package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Probability;
import io.github.knapcount.job.ProbabilityText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The probability that the sum is on one side of a threshold. */
record ProbabilityRow(TailSide side, BigDecimal threshold, Probability p) implements TailRow {
    @Override
    public Guarantee guarantee() {
        return p.guarantee();
    }

    @Override
    public Map<String, Object> fields() {
        String[] ends = interval().split(" to ", 2);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("threshold", Wording.plain(threshold));
        fields.put("relation", side.relation);
        fields.put("guarantee", guarantee().toString());
        fields.put("p", estimate());
        fields.put("lower", ends[0]);
        fields.put("upper", ends[1]);
        fields.put("log10", p.estimate().log10());
        fields.put("log10Lower", p.log10Lower());
        fields.put("log10Upper", p.log10Upper());
        fields.put("algorithm", p.tail().algorithm());
        fields.put("seed", p.tail().seed());
        return fields;
    }

    @Override
    public List<String> headings() {
        return List.of("Sum " + side.words(), "Probability", "Interval");
    }

    @Override
    public List<String> cells() {
        return guarantee() == Guarantee.EXACT
                ? List.of(Wording.plain(threshold), estimate(), "")
                : List.of(
                        Wording.plain(threshold), "about " + (isCoarse() ? text().estimate() : estimate()), interval());
    }

    @Override
    public String promise(Accuracy accuracy) {
        return Wording.guarantee(guarantee(), "probability", accuracy);
    }

    @Override
    public boolean isCoarse() {
        return guarantee() != Guarantee.EXACT
                && Wording.fitsDecimal(p.estimate())
                && !text().isShortWithin(p.tail().accuracy().epsilon());
    }

    @Override
    public Optional<String> method() {
        return Optional.of(Wording.algorithm(p.tail()));
    }

    private String estimate() {
        return Wording.fitsDecimal(p.estimate()) ? p.toString() : Wording.allDigits(p.estimate());
    }

    private String interval() {
        if (Wording.fitsDecimal(p.estimate())) {
            return text().interval();
        }
        int digits = 3 - (int) Math.log10(p.tail().accuracy().epsilon());
        return p.lower().toString(digits, RoundingMode.FLOOR) + " to "
                + p.upper().toString(digits, RoundingMode.CEILING);
    }

    private ProbabilityText text() {
        return new ProbabilityText(p.lower(), p.estimate(), p.upper());
    }
}
