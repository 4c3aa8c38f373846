package io.github.knapcount.cli;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The answer of {@code knapcount count}, for people and for programs. Printed bounds are rounded outward.
 *
 * @param constraint whether the items are the variables of a constraint
 * @param equality whether the subsets counted weigh exactly the capacity
 * @param names those of the items, if the file has any
 */
record CountReport(
        CountResult result,
        Instance instance,
        String format,
        boolean constraint,
        boolean equality,
        List<String> names) {
    /** Starts a line that the model counting competition's tools skip. */
    static final String COMMENT = "c o ";

    private static final int SHARE_DIGITS = 5;
    private static final int DOUBLE_DIGITS = 17;

    Map<String, Object> fields() {
        Count count = result.count();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("items", result.items());
        fields.put("capacity", Wording.plain(instance.capacity()));
        fields.put("relation", equality ? "=" : "<=");
        fields.put("format", format);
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
        String size = exact && number.length() > 15 ? " (about " + count.estimate() + ")" : "";
        out.println("Count      " + (exact ? "" : "about ") + number + size);
        out.println(
                "Share      " + share() + " of all 2^" + result.items() + (constraint ? " assignments" : " subsets"));
        printBasis("", number, out);
    }

    /** Prints the lines of the model counting competition. Whether a count is zero is certain under any guarantee. */
    void printCompetition(PrintWriter out) {
        Count count = result.count();
        boolean exact = count.guarantee() == Guarantee.EXACT;
        boolean none = count.estimate().isZero();
        String number = number();
        out.println(none ? "s UNSATISFIABLE" : "s SATISFIABLE");
        out.println("c s type mc");
        out.println("c s log10-estimate "
                + (none ? "-inf" : BigDecimal.valueOf(count.estimate().log10()).toPlainString()));
        out.println(exact ? "c s exact arb int " + number : "c s approx arb int " + nearestInteger(number));
        if (!exact) {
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
        out.println(prefix + "Instance   " + (constraint ? variables() : items()) + " (" + format + " format)");
        out.println(prefix + "Algorithm  " + Wording.algorithm(result));
    }

    private String items() {
        return Wording.amount(result.items(), "item") + ", "
                + (equality ? "weight exactly " : "capacity ")
                + Wording.plain(instance.capacity());
    }

    /** Names the free variables, each of which doubles the count, since a file need not mention them. */
    private String variables() {
        int size = instance.size();
        int free = 0;
        for (int item = 0; item < size; item++) {
            free += instance.integerWeights().get(item).signum() == 0 ? 1 : 0;
        }
        return (equality ? "an equality on " : "an inequality on ")
                + (size == 0
                        ? "no variables"
                        : isNumbered() ? (size == 1 ? "x1" : "x1 to x" + size) : Wording.amount(size, "variable"))
                + (free == 0 ? "" : ", " + free + " of them free");
    }

    private boolean isNumbered() {
        return IntStream.range(0, names.size()).allMatch(item -> names.get(item).equals("x" + (item + 1)));
    }

    /** Returns the count with enough digits that the printed estimate, too, is within ε of the whole interval. */
    private String number() {
        Count count = result.count();
        String number = count.toString();
        if (count.guarantee() == Guarantee.EXACT || count.estimate().isZero()) {
            return number;
        }
        BigDecimal epsilon = BigDecimal.valueOf(result.accuracy().epsilon());
        BigDecimal least =
                count.upper().toBigDecimal(MathContext.DECIMAL128).multiply(BigDecimal.ONE.subtract(epsilon));
        BigDecimal most = count.lower().toBigDecimal(MathContext.DECIMAL128).multiply(BigDecimal.ONE.add(epsilon));
        for (BigDecimal shown = new BigDecimal(number);
                shown.precision() < DOUBLE_DIGITS && (shown.compareTo(least) < 0 || shown.compareTo(most) > 0);
                shown = new BigDecimal(number)) {
            number = count.estimate().toString(shown.precision() + 1, RoundingMode.HALF_EVEN);
        }
        return number;
    }

    private String share() {
        Count count = result.count();
        Magnitude share = count.estimate().timesPowerOfTwo(-result.items());
        if (!share.isZero() && share.doubleValue() < 1e-6) {
            return "about " + share.toString(SHARE_DIGITS, RoundingMode.HALF_EVEN);
        }
        BigDecimal rounded = share.toBigDecimal(new MathContext(SHARE_DIGITS)).min(BigDecimal.ONE);
        // A fraction over a power of two that has five digits is a double, and its numerator has few bits.
        boolean exact = count.exact().isPresent()
                && count.lower().equals(count.upper())
                && rounded.compareTo(new BigDecimal(share.doubleValue())) == 0;
        return (exact ? "" : "about ") + Wording.percent(rounded);
    }
}
