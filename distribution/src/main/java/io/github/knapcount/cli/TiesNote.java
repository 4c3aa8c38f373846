package io.github.knapcount.cli;

import io.github.knapcount.ties.TiedValues;
import io.github.knapcount.ties.TiedValues.Rule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Says which sums were tied, since the guarantee is about the question as it was read. */
record TiesNote(Rule rule, BigDecimal widest, BigDecimal denominator) {
    private static final String REMEDY = "; --tolerance 0 reads the digits literally";

    static TiesNote of(TiedValues values) {
        BigDecimal widest = values.rule() == Rule.ROUNDING
                ? values.widestTie().round(new MathContext(2, RoundingMode.CEILING))
                : values.slack();
        return new TiesNote(values.rule(), widest, values.denominator());
    }

    static TiesNote stated(BigDecimal tolerance) {
        return new TiesNote(tolerance.signum() == 0 ? Rule.LITERAL : Rule.TOLERANCE, tolerance, BigDecimal.ONE);
    }

    Map<String, Object> addTo(Map<String, Object> fields) {
        Map<String, Object> ties = new LinkedHashMap<>();
        ties.put("rule", Option.spelling(rule));
        if (rule == Rule.UNIT) {
            ties.put("unit", unit());
        } else if (rule != Rule.LITERAL) {
            ties.put("tolerance", amount());
        }
        fields.put("ties", ties);
        return fields;
    }

    /** Returns the field of a stated tolerance, if there is one, for JSON that is streamed by hand. */
    String jsonLine() {
        return rule == Rule.TOLERANCE
                ? "\n  \"ties\" : {\"rule\" : \"tolerance\", \"tolerance\" : " + Json.quote(amount()) + "},"
                : "";
    }

    void print(String prefix, Terminal terminal) {
        if (rule != Rule.LITERAL) {
            terminal.out().println(prefix + "Ties       " + sentence());
        }
    }

    /** Prints a warning, for output that has no place for the note. A tolerance that the user gave needs none. */
    void warnOfGuess(Terminal terminal) {
        if (rule == Rule.UNIT || rule == Rule.ROUNDING) {
            terminal.out().flush();
            terminal.err().println("knapcount: " + sentence());
            terminal.err().flush();
        }
    }

    private String sentence() {
        return switch (rule) {
            case LITERAL -> "only equal sums are tied";
            case TOLERANCE -> "sums that differ by at most " + amount() + " are tied";
            case UNIT -> "the numbers look like rounded multiples of " + unit() + ", and were read as those" + REMEDY;
            case ROUNDING ->
                "the numbers look printed from floating point, so sums that differ by no more than their rounding (at most "
                        + amount() + ") are tied" + REMEDY;
        };
    }

    private String unit() {
        return denominator.compareTo(BigDecimal.ONE) == 0 ? "1" : "1/" + denominator.toPlainString();
    }

    private String amount() {
        return widest.scale() <= 0 ? Wording.plain(widest) : widest.toString().replace('E', 'e');
    }
}
