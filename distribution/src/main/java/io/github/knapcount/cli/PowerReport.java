package io.github.knapcount.cli;

import com.google.common.collect.Lists;
import io.github.knapcount.api.Guarantee;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.Weights;
import io.github.knapcount.formats.text.Csv;
import io.github.knapcount.job.ProbabilityText;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The answer of {@code knapcount power}, as a table with bars, as CSV and as JSON.
 *
 * @param total the total weight, as it was read
 * @param names one for each voter, or none
 */
record PowerReport(ShownIndex power, Instance game, BigDecimal total, List<String> names, double epsilon) {
    private static final int BAR = 16;
    private static final int EXACT_DIGITS = 4;
    private static final int PERCENT_DECIMALS = 3;
    private static final int MOST_DIGITS = 12;
    private static final int SHARE_WIDTH = 8;
    private static final int LONGEST_NAME = 28;
    private static final int CSV_ROWS_AT_ONCE = 4096;

    boolean reachedEpsilon() {
        return power.relativeHalfWidth() <= epsilon;
    }

    /** Says how wide the intervals are. */
    String width() {
        double reached = power.relativeHalfWidth();
        String wanted = Wording.percent(BigDecimal.valueOf(epsilon));
        if (Double.isInfinite(reached)) {
            return "the half-width of " + wanted + " was not reached: even the largest value's interval reaches 0";
        }
        String width = "each half-width is at most "
                + Wording.percent(new BigDecimal(reached, new MathContext(2, RoundingMode.CEILING)))
                + " of the largest value";
        return reachedEpsilon() ? width : "the " + wanted + " asked for was not reached; " + width;
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("index", power.key());
        fields.put("guarantee", power.guarantee().toString());
        fields.put("quota", Wording.plain(game.capacity()));
        fields.put("epsilon", epsilon);
        fields.put("epsilonReached", reachedEpsilon());
        fields.put("relativeHalfWidth", power.relativeHalfWidth());
        fields.put("voters", Lists.transform(voters(), this::fields));
        return fields;
    }

    void printCsv(PrintWriter out) {
        out.print(Csv.lines(List.of(List.copyOf(fields(0).keySet()))));
        for (List<Integer> some : Lists.partition(voters(), CSV_ROWS_AT_ONCE)) {
            out.print(Csv.lines(Lists.transform(some, this::cells)));
        }
    }

    void printText(PrintWriter out) {
        boolean exact = power.guarantee() == Guarantee.EXACT;
        String[] shortNames = new String[game.size()];
        String[] weights = new String[game.size()];
        int nameWidth = "Voter".length();
        int weightWidth = "Weight".length();
        Magnitude allPower = Magnitude.ZERO;
        Magnitude allWidths = Magnitude.ZERO;
        double longestBar = Double.MIN_NORMAL;
        for (int voter = 0; voter < game.size(); voter++) {
            shortNames[voter] = shortName(voter);
            weights[voter] = Wording.plain(game.weight(voter));
            nameWidth = Math.max(nameWidth, shortNames[voter].length());
            weightWidth = Math.max(weightWidth, weights[voter].length());
            ShownIndex.Value own = power.value(voter);
            allPower = allPower.plus(own.estimate());
            allWidths = allWidths.plus(own.upper().minus(own.lower()));
            longestBar = Math.max(longestBar, Math.max(weightShare(voter), power.share(voter)));
        }
        int[] widths = {-nameWidth, weightWidth, SHARE_WIDTH, -BAR, SHARE_WIDTH, -BAR, 0};
        out.println(row(widths, "Voter", "Weight", "Weight %", "", "Power %", "", power.title()));
        for (int voter = 0; voter < game.size(); voter++) {
            double weightShare = weightShare(voter);
            ShownIndex.Value value = power.value(voter);
            double powerShare = power.share(voter);
            out.println(row(
                    widths,
                    shortNames[voter],
                    weights[voter],
                    percent(weightShare, PERCENT_DECIMALS),
                    bar(weightShare / longestBar),
                    percent(
                            powerShare,
                            supportedDecimals(value, allPower, power.isNormalized() ? Magnitude.ZERO : allWidths)),
                    bar(powerShare / longestBar),
                    text(value)));
        }
        out.println();
        out.println("Quota      " + Wording.plain(game.capacity()) + " of " + Wording.plain(total) + ", "
                + Wording.amount(game.size(), "voter"));
        out.println("Guarantee  " + power.guarantee() + ": "
                + (exact
                        ? "every swing is counted"
                        : "every " + power.title() + " value is always in its interval; " + width()));
    }

    private List<Integer> voters() {
        return IntStream.range(0, game.size()).boxed().toList();
    }

    private Map<String, Object> fields(int voter) {
        BigDecimal weight = game.weight(voter).stripTrailingZeros();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", name(voter));
        fields.put("weight", weight.scale() < 0 ? weight.setScale(0) : weight);
        if (power.guarantee() == Guarantee.EXACT) {
            Map.Entry<String, String> exact = power.exactField(voter);
            fields.put(exact.getKey(), exact.getValue());
        }
        ShownIndex.Value value = power.value(voter);
        fields.put(power.key(), number(value.estimate(), RoundingMode.HALF_EVEN));
        fields.put(power.key() + "Lower", number(value.lower(), RoundingMode.FLOOR));
        fields.put(power.key() + "Upper", number(value.upper(), RoundingMode.CEILING));
        fields.put("normalized", power.share(voter));
        fields.put("weightShare", weightShare(voter));
        return fields;
    }

    private List<String> cells(int voter) {
        Map<String, Object> fields = fields(voter);
        fields.put("name", Csv.text(name(voter)));
        return fields.values().stream().map(String::valueOf).toList();
    }

    String name(int voter) {
        return names.isEmpty() ? Integer.toString(voter + 1) : names.get(voter);
    }

    String shortName(int voter) {
        String name = Terminal.printable(name(voter));
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
    }

    private double weightShare(int voter) {
        Weights weights = game.integerWeights();
        return Magnitude.of(weights.get(voter))
                .dividedBy(Magnitude.of(weights.total()))
                .doubleValue();
    }

    /** A value too small for a double is written out as a decimal, and never as 0. */
    private static Number number(Magnitude value, RoundingMode rounding) {
        if (value.isZero() || value.doubleValue() > Double.MIN_NORMAL) {
            return value.doubleValue();
        }
        return value.toBigDecimal(new MathContext(MOST_DIGITS, rounding));
    }

    private static String text(ShownIndex.Value value) {
        if (value.isExact()) {
            return ProbabilityText.exact(value.estimate(), EXACT_DIGITS);
        }
        ProbabilityText text = new ProbabilityText(value.lower(), value.estimate(), value.upper());
        return (text.hasEstimate() ? text.estimate() + " " : "") + "(" + text.interval() + ")";
    }

    /**
     * Returns the decimals of a voter's percentage of all power, down to the first that the interval does not
     * determine.
     */
    private static int supportedDecimals(ShownIndex.Value value, Magnitude allPower, Magnitude totalWidth) {
        if (allPower.isZero()) {
            return PERCENT_DECIMALS;
        }
        double width = value.upper()
                .minus(value.lower())
                .plus(value.estimate().times(totalWidth).dividedBy(allPower))
                .times(100)
                .dividedBy(allPower)
                .log10();
        return (int) Math.max(0, Math.min(PERCENT_DECIMALS, -Math.floor(width)));
    }

    /** Pads each cell to its width, on the right if that is negative. A format string would take most of the run. */
    private static String row(int[] widths, String... cells) {
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            String padding = " ".repeat(Math.max(0, Math.abs(widths[i]) - cells[i].length()));
            row.append(i == 0 ? "" : "  ").append(widths[i] < 0 ? cells[i] : padding);
            row.append(widths[i] < 0 ? padding : cells[i]);
        }
        return row.toString();
    }

    private static String percent(double share, int decimals) {
        return BigDecimal.valueOf(Math.round(Math.pow(10, 2 + decimals) * share), decimals)
                .toPlainString();
    }

    private static String bar(double share) {
        return "#".repeat((int) Math.round(BAR * share));
    }
}
