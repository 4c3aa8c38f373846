package io.github.knapcount.cli;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.sized.SizedSubsets;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The answer of {@code knapcount count}, for people and for programs. Printed bounds are rounded outward.
 */
record CountReport(CountResult result, VariableFile file, SumLimits limits, OptionalInt size) {
    /** Starts a line that the model counting competition's tools skip. */
    static final String COMMENT = "c o ";

    private static final int SHARE_DIGITS = 5;

    /** Further digits of a weighted count would show only how doubles round the weights. */
    private static final int WEIGHTED_DIGITS = 10;

    /** An estimate with more digits is not padded to an integer. */
    private static final int MOST_PADDED_DIGITS = 100_000_000;

    Map<String, Object> fields() {
        Count count = result.count();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("items", contents().instance().size());
        if (!file.variables().arePlainItems()) {
            fields.put("variables", file.variables().size());
        }
        if (limits.least().isPresent() && !limits.isEquality()) {
            fields.put("atLeast", Wording.plain(limits.least().get()));
        }
        if (limits.most().isPresent()) {
            fields.put("capacity", Wording.plain(limits.most().get()));
        }
        if (size.isPresent()) {
            fields.put("size", size.getAsInt());
        }
        fields.put("relation", limits.relation());
        fields.put("format", contents().format());
        fields.put("algorithm", result.algorithm());
        fields.put("guarantee", count.guarantee().toString());
        fields.put("count", number());
        fields.put("log10", count.estimate().log10());
        fields.put("log10Lower", count.log10Lower());
        fields.put("log10Upper", count.log10Upper());
        fields.put("epsilon", result.accuracy().epsilon());
        fields.put("delta", result.accuracy().delta());
        fields.put("seed", result.seed());
        for (Map.Entry<String, Object> detail : result.details().entrySet()) {
            fields.putIfAbsent(detail.getKey(), detail.getValue());
        }
        return fields;
    }

    void printText(PrintWriter out) {
        Count count = result.count();
        boolean exact = count.guarantee() == Guarantee.EXACT;
        String number = number();
        String about = exact && number.length() > 15 ? " (about " + count.estimate() + ")" : "";
        out.println("Count      " + (exact ? "" : "about ") + number + about);
        if (file.variables().arePlainItems()) {
            out.println("Share      " + share() + " of all " + population());
        }
        printBasis("", number, out);
    }

    /** Prints the lines of the model counting competition. Whether a count is zero is certain under any guarantee. */
    void printCompetition(PrintWriter out) {
        Count count = result.count();
        boolean exact = count.guarantee() == Guarantee.EXACT;
        boolean none = count.estimate().isZero();

        String number = number();
        // Solutions may all weigh 0, so a weighted count of 0 does not show that there are none.
        out.println(
                !none ? "s SATISFIABLE" : file.contents().traits().hasZeroWeight() ? "s UNKNOWN" : "s UNSATISFIABLE");
        out.println(isWeighted() ? "c s type wmc" : "c s type mc");
        out.println("c s log10-estimate "
                + (none ? "-inf" : BigDecimal.valueOf(count.estimate().log10()).toPlainString()));
        if (exact) {
            out.println((isWeighted() ? "c s exact arb float " : "c s exact arb int ") + number);
        } else if (isWeighted() || count.estimate().log10() > MOST_PADDED_DIGITS) {
            out.println("c s approx arb prec-sci " + number);
        } else {
            out.println("c s approx arb int " + nearestInteger(number));
            out.println(COMMENT + "Estimate   " + number + ", rounded to an integer above");
        }
        printBasis(COMMENT, number, out);
    }

    /** Pads with zeros as text, which is far quicker than to raise ten to a power and print that. */
    private static String nearestInteger(String number) {
        BigDecimal value = new BigDecimal(number);
        return (value.scale() > 0 ? value.setScale(0, RoundingMode.HALF_UP) : value).toPlainString();
    }

    private void printBasis(String prefix, String number, PrintWriter out) {
        Count count = result.count();
        if (count.guarantee() != Guarantee.EXACT) {
            int digits = Math.max(SHARE_DIGITS, number.indexOf('e') - 1);
            out.println(prefix + "Interval   " + count.lower().toString(digits, RoundingMode.FLOOR) + " to "
                    + count.upper().toString(digits, RoundingMode.CEILING));
        }
        out.println(prefix + "Guarantee  " + Wording.guarantee(count.guarantee(), "count", result.accuracy()));
        out.println(prefix + "Instance   "
                + (contents().isConstraint() ? variables() : file.description() + ", " + limits.describe()) + " ("
                + contents().format() + " format)");
        out.println(prefix + "Algorithm  " + Wording.algorithm(result));
    }

    private String population() {
        boolean constraint = contents().isConstraint();
        if (size.isEmpty()) {
            return "2^" + contents().instance().size() + (constraint ? " assignments" : " subsets");
        }
        return constraint
                ? "assignments with " + Wording.amount(size.getAsInt(), "true variable")
                : "subsets of " + Wording.amount(size.getAsInt(), "item");
    }

    private FileContents contents() {
        return file.contents();
    }

    private boolean isWeighted() {
        return contents().traits().hasLiteralWeights();
    }

    /** Names the free variables, each of which doubles the count, since a file need not mention them. */
    private String variables() {
        Instance instance = contents().instance();
        int items = instance.size();
        int free = 0;
        for (int item = 0; item < items; item++) {
            free += instance.integerWeights().get(item).signum() == 0 ? 1 : 0;
        }
        return (limits.isEquality() ? "an equality on " : limits.hasTwoEnds() ? "a range on " : "an inequality on ")
                + (items == 0
                        ? "no variables"
                        : isNumbered() ? (items == 1 ? "x1" : "x1 to x" + items) : Wording.amount(items, "variable"))
                + (free == 0 ? "" : ", " + free + " of them free")
                + (isWeighted() ? ", with literal weights" : "");
    }

    private boolean isNumbered() {
        List<String> names = contents().names();
        return IntStream.range(0, names.size()).allMatch(item -> names.get(item).equals("x" + (item + 1)));
    }

    /** Returns the count with enough digits that the printed estimate, too, is within ε of the whole interval. */
    private String number() {
        Count count = result.count();
        String number = count.toString();
        if (count.guarantee() == Guarantee.EXACT || count.estimate().isZero()) {
            return number;
        }
        int digits = Math.max(1, number.indexOf('e') - 1);
        ScientificText text = new ScientificText(count.lower(), count.estimate(), count.upper());
        return text.estimate(text.digitsWithin(
                result.accuracy().epsilon(), isWeighted() ? Math.min(digits, WEIGHTED_DIGITS) : digits));
    }

    private String share() {
        Count count = result.count();
        int items = contents().instance().size();
        Magnitude share = size.isEmpty()
                ? count.estimate().timesPowerOfTwo(-items)
                : count.estimate()
                        .dividedBy(SizedSubsets.all(items, size.getAsInt()).estimate());
        if (!share.isZero() && share.doubleValue() < 1e-6) {
            return "about " + share.toString(SHARE_DIGITS, RoundingMode.HALF_EVEN);
        }
        BigDecimal rounded = share.toBigDecimal(new MathContext(SHARE_DIGITS)).min(BigDecimal.ONE);
        // A fraction over a power of two that has five digits is a double, and its numerator has few bits.
        boolean exact = size.isEmpty()
                && count.exact().isPresent()
                && count.lower().equals(count.upper())
                && rounded.compareTo(new BigDecimal(share.doubleValue())) == 0;
        return (exact ? "" : "about ") + Wording.percent(rounded);
    }
}
