package io.github.knapcount.cli;

import io.github.knapcount.api.ConfidenceInterval;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PairedTest.Zeros;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.api.TwoSampleTest;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.job.ProbabilityText;
import io.github.knapcount.permutation.TestOutcome;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer of one test, as text or as fields.
 *
 * @param groups the names of two independent samples, or none for pairs
 */
record TestReport(PermutationTest test, List<String> groups, TestResult result) {
    TiesNote ties() {
        return TiesNote.of(((TestOutcome) result).data());
    }

    Map<String, Object> fields() {
        PValue p = result.pValue();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("guarantee", p.guarantee().toString());
        fields.put("p", p.toString());
        fields.put("log10", p.estimate().log10());
        fields.put("log10Lower", p.log10Lower());
        fields.put("log10Upper", p.log10Upper());
        fields.put("statistic", result.statistic());
        fields.put("shift", result.shift());
        result.confidenceInterval().ifPresent(interval -> fields.put("confidenceInterval", fields(interval)));
        fields.put("alternative", Option.spelling(test.alternative()));
        if (test.alternative() == Alternative.TWO_SIDED) {
            fields.put("twoSided", Option.spelling(test.twoSidedRule()));
        }
        fields.put("mu", test.mu());
        fields.put("ranks", test.usesRanks());
        if (test instanceof TwoSampleTest samples) {
            fields.put("groups", groups);
            fields.put("sizes", List.of(samples.first().size(), samples.second().size()));
        } else if (test instanceof PairedTest pairs) {
            fields.put("pairs", p.tail().items());
            fields.put("zerosDropped", pairs.differences().size() - p.tail().items());
            if (test.usesRanks()) {
                fields.put("zeros", Option.spelling(pairs.zeros()));
            }
        }
        fields.put("algorithm", p.tail().algorithm());
        fields.put("epsilon", p.tail().accuracy().epsilon());
        fields.put("delta", p.tail().accuracy().delta());
        fields.put("seed", p.tail().seed());
        return ties().addTo(fields);
    }

    void print(Terminal terminal) {
        PrintWriter out = terminal.out();
        PValue p = result.pValue();
        boolean exact = p.guarantee() == Guarantee.EXACT;
        ProbabilityText text = new ProbabilityText(p.lower(), p.estimate(), p.upper());
        boolean fits = exact || text.isShortWithin(p.tail().accuracy().epsilon());
        out.println("p-value    " + (exact ? "" : "about ") + (fits ? p.toString() : text.estimate()));
        if (!exact) {
            out.println("Interval   " + text.interval());
        }
        out.println("Guarantee  "
                + Wording.guarantee(p.guarantee(), "p-value", p.tail().accuracy()) + (fits ? "" : " before rounding"));
        out.println("Test       " + byKind("sign flips", "signed ranks", "permutation of means", "Mann-Whitney") + ", "
                + side() + ", " + Terminal.printable(sizes())
                + (test.mu().signum() == 0 ? "" : ", mu = " + Wording.plain(test.mu())));
        out.println("Statistic  " + Wording.plain(result.statistic()) + " (" + statisticName() + ")");
        out.println("Shift      " + Wording.plain(result.shift()) + " ("
                + byKind(
                        "mean difference",
                        "Hodges-Lehmann estimate",
                        "difference of the means",
                        "Hodges-Lehmann estimate")
                + ")");
        result.confidenceInterval().ifPresent(interval -> out.println("Confidence " + describe(interval)));
        out.println("Algorithm  " + Wording.algorithm(p.tail()));
        ties().print("", terminal);
    }

    String statisticName() {
        return byKind(
                        "sum of the differences",
                        "sum of the positive ranks",
                        "difference of the means",
                        "U of the first sample")
                + (test.mu().signum() == 0 ? "" : ", after subtracting mu");
    }

    private String byKind(String pairedMeans, String pairedRanks, String twoMeans, String twoRanks) {
        if (test instanceof PairedTest) {
            return test.usesRanks() ? pairedRanks : pairedMeans;
        }
        return test.usesRanks() ? twoRanks : twoMeans;
    }

    private String side() {
        if (test.alternative() != Alternative.TWO_SIDED) {
            return Option.spelling(test.alternative());
        }
        return test.twoSidedRule() == TwoSidedRule.DOUBLE
                ? "two-sided (double the smaller tail)"
                : "two-sided (distance from the mean)";
    }

    private String sizes() {
        if (test instanceof TwoSampleTest samples) {
            return samples.first().size() + " of " + InputException.quote(groups.get(0)) + " against "
                    + samples.second().size() + " of " + InputException.quote(groups.get(1));
        }
        PairedTest pairs = (PairedTest) test;
        int counted = result.pValue().tail().items();
        int zeros = pairs.differences().size() - counted;
        String fate = pairs.zeros() == Zeros.PRATT ? " ranked and then dropped, by Pratt's rule)" : " dropped)";
        return Wording.amount(counted, "pair") + (zeros == 0 ? "" : " (" + Wording.amount(zeros, "zero") + fate);
    }

    private String describe(ConfidenceInterval interval) {
        boolean tooFew = (interval.lower().isEmpty() && test.alternative() != Alternative.LESS)
                || (interval.upper().isEmpty() && test.alternative() != Alternative.GREATER);

        return interval.lower().map(Wording::plain).orElse("-Inf") + " to "
                + interval.upper().map(Wording::plain).orElse("Inf")
                + " (" + Wording.percent(interval.level()) + " interval for the shift"
                + (tooFew ? "; the data are too few for this level" : "")
                + (interval.guarantee() == Guarantee.PROBABILISTIC
                        ? "; its ends hold with probability at least "
                                + Wording.confidence(result.pValue().tail().accuracy()) + ", seed "
                                + result.pValue().tail().seed()
                        : "")
                + ")";
    }

    private static Map<String, @Nullable Object> fields(ConfidenceInterval interval) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("level", interval.level());
        fields.put("lower", interval.lower().orElse(null));
        fields.put("upper", interval.upper().orElse(null));
        fields.put("guarantee", interval.guarantee().toString());
        return fields;
    }
}
