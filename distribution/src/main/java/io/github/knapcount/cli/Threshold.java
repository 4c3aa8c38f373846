package io.github.knapcount.cli;

import io.github.knapcount.api.Instance;
import java.math.BigDecimal;

/** A weight given outright, or as a percentage of the sum of all weights. */
record Threshold(BigDecimal amount, boolean percent) {
    static Threshold of(Option option) {
        String text = option.text().strip();
        boolean percent = text.endsWith("%");
        String number = percent ? text.substring(0, text.length() - 1) : text;
        return new Threshold(option.decimal(number, "1500, 2.5e9 or 50%"), percent);
    }

    BigDecimal resolve(Instance instance) {
        return percent ? instance.totalWeight().multiply(amount).scaleByPowerOfTen(-2) : amount;
    }
}
