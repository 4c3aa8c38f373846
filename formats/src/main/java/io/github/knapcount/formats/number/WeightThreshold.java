package io.github.knapcount.formats.number;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;
import java.util.function.Function;

/** A weight given as a number, or as a percentage of the sum of all weights. */
public record WeightThreshold(BigDecimal amount, boolean percent) {
    /** Takes the parser for the number, so that a mistake is reported in the caller's terms. */
    public static WeightThreshold parse(String text, Function<String, BigDecimal> number) {
        boolean percent = text.endsWith("%");
        return new WeightThreshold(number.apply(percent ? text.substring(0, text.length() - 1) : text), percent);
    }

    public BigDecimal resolve(Instance instance) {
        return percent ? instance.totalWeight().multiply(amount).scaleByPowerOfTen(-2) : amount;
    }
}
