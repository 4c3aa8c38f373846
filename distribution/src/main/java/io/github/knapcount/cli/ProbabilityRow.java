package io.github.knapcount.cli;

import io.github.knapcount.api.Accuracy;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Probability;
import io.github.knapcount.job.ProbabilityText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The probability that the sum is on one side of a threshold. */
record ProbabilityRow(TailSide side, BigDecimal threshold, Probability p) implements TailRow {
    /** Down to this power of two, a {@link BigDecimal} holds an interval with room to spare. Repeats may go lower. */
    private static final long LEAST_DECIMAL_EXPONENT = -999_000_000;

    @Override
    public long seed() {
        return p.tail().seed();
    }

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
                && fitsDecimal()
                && !text().isShortWithin(p.tail().accuracy().epsilon());
    }

    @Override
    public Optional<String> algorithm() {
        return Optional.of(p.tail().algorithm());
    }

    private String estimate() {
        return fitsDecimal() ? p.toString() : scientific().estimate(scientificDigits());
    }

    private String interval() {
        return fitsDecimal() ? text().interval() : scientific().interval(scientificDigits() + 1);
    }

    private boolean fitsDecimal() {
        return p.estimate().exponent() >= LEAST_DECIMAL_EXPONENT;
    }

    private int scientificDigits() {
        return scientific().digitsWithin(p.tail().accuracy().epsilon(), 2);
    }

    private ScientificText scientific() {
        return new ScientificText(p.lower(), p.estimate(), p.upper());
    }

    private ProbabilityText text() {
        return new ProbabilityText(p.lower(), p.estimate(), p.upper());
    }
}
