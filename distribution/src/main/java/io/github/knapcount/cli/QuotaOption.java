package io.github.knapcount.cli;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.number.WeightThreshold;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.ties.Quota;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** {@code --quota}, and a notice where it may not say what was meant. */
final class QuotaOption {
    private static final String EXAMPLES = "270, 60%, 2/3 or majority";

    /** Denominators of the fractions that voting rules use and that have no finite decimal form. */
    private static final List<Integer> REPEATING = List.of(3, 6, 7, 9);

    /** Rounded shares may miss their total of 1 or 100 by this fraction of it. */
    private static final BigDecimal ROUNDED_TOTAL = new BigDecimal("0.02");

    final Option option = Option.valued(
            "--quota",
            "Q|P%|A/B|majority",
            "The weight that a coalition needs to win (required): a number, a share of the total, or "
                    + "majority (more than half).");

    Quota quota() {
        if (!option.isGiven()) {
            throw new InputException("no quota; give --quota with a number, a share such as 2/3 or 60%, or majority");
        }
        String text = option.text().strip();
        if (text.equalsIgnoreCase("majority")) {
            return new Quota.Majority();
        }
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return share(
                    option.decimal(text.substring(0, slash), EXAMPLES),
                    option.decimal(text.substring(slash + 1), EXAMPLES));
        }
        WeightThreshold threshold = WeightThreshold.parse(text, number -> option.decimal(number, EXAMPLES));
        return threshold.percent()
                ? share(threshold.amount().movePointLeft(2), BigDecimal.ONE)
                : new Quota.Absolute(threshold.amount());
    }

    Optional<String> notice(Instance voters) {
        String given = "--quota " + option.text().strip();
        Quota quota = quota();
        if (quota instanceof Quota.Share share && given.endsWith("%")) {
            return fractionNear(share.numerator()).map(fraction -> rounded(given, fraction));
        }
        if (!(quota instanceof Quota.Absolute absolute)) {
            return Optional.empty();
        }
        BigDecimal weight = absolute.weight();
        BigDecimal total = voters.totalWeight();
        if (isNearOne(total)) {
            return fractionNear(weight).map(fraction -> rounded(given, fraction));
        }
        String unmarked = given + " is a weight, out of " + Wording.plain(total) + "; for a share of the total, give ";
        if (weight.compareTo(BigDecimal.ONE) < 0 && total.compareTo(BigDecimal.ONE) > 0) {
            return Optional.of(unmarked + fractionNear(weight).orElse(Wording.percent(weight)));
        }
        Optional<String> percentage = fractionNear(weight.movePointLeft(2));
        if (isNearOne(total.movePointLeft(2))) {
            return percentage.map(fraction -> rounded(given, fraction));
        }
        return percentage.filter(fraction -> weight.scale() > voters.scale()).map(fraction -> unmarked + fraction);
    }

    private Quota share(BigDecimal numerator, BigDecimal denominator) {
        if (numerator.signum() <= 0 || numerator.compareTo(denominator) > 0) {
            throw option.error("leaves nothing to decide; give a share of more than 0 and at most the total weight");
        }
        return new Quota.Share(numerator, denominator);
    }

    private static String rounded(String given, String fraction) {
        return given + " is taken as written, and is not quite " + fraction + " of the total; for that, give --quota "
                + fraction;
    }

    private static boolean isNearOne(BigDecimal total) {
        return total.subtract(BigDecimal.ONE).abs().compareTo(ROUNDED_TOTAL) <= 0;
    }

    /** Finds a fraction that gives these digits if it is rounded up or down. Two digits can only suggest thirds. */
    private static Optional<String> fractionNear(BigDecimal share) {
        int decimals = share.stripTrailingZeros().scale();
        for (int denominator : decimals < 2 ? List.<Integer>of() : decimals == 2 ? List.of(3) : REPEATING) {
            BigDecimal whole = BigDecimal.valueOf(denominator);
            BigDecimal numerator = share.multiply(whole).setScale(0, RoundingMode.HALF_EVEN);
            BigDecimal error = share.multiply(whole).subtract(numerator).abs();
            if (error.signum() > 0
                    && error.compareTo(whole.movePointLeft(decimals)) < 0
                    && numerator.compareTo(whole) < 0) {
                return Optional.of(numerator + "/" + denominator);
            }
        }
        return Optional.empty();
    }
}
