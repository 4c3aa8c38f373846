package io.github.knapcount.formats.variables;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.formats.number.Odds;
import io.github.knapcount.formats.refusal.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Checks that the rows of each group make one variable. */
public final class GroupRules {
    /** Further from 1, a row is more likely missing than the others rounded, however few their digits. */
    private static final double MOST_REMAINDER = 0.02;

    /** What a probability may be off by in the program that wrote it, and in the sum here. */
    private static final double DOUBLE_ERROR = 0x1p-51;

    /** Keeps the rounding of doubles from deciding a remainder that is exactly at a limit. */
    private static final double MARGIN = 1e-9;

    private GroupRules() {}

    /**
     * Refuses the first group at fault, and returns a notice if any probabilities sum to 1 only roughly.
     *
     * @param refusal makes the exception for a line and a problem
     */
    public static Optional<String> check(ItemTraits traits, BiFunction<Long, String, InputException> refusal) {
        ItemGroups groups = new ItemGroups(traits);
        String first = "";
        int rounded = 0;
        for (int group = 0; group < groups.size(); group++) {
            int[] items = groups.items(group);
            long line = traits.lines.get(items[0]);
            if (items.length > IndependentSum.MAX_OUTCOMES) {
                throw refusal.apply(
                        traits.lines.get(items[IndependentSum.MAX_OUTCOMES]),
                        name(traits, items) + " has more alternatives than the limit of " + IndependentSum.MAX_OUTCOMES
                                + "; use fewer");
            }
            double sum = 0;
            for (int item : items) {
                if (traits.repeats(item) != traits.repeats(items[0])) {
                    throw refusal.apply(
                            traits.lines.get(item),
                            name(traits, items) + " has " + traits.repeats(item) + " repeats here, but "
                                    + traits.repeats(items[0]) + " on line " + line
                                    + "; a group is repeated as a whole, so write one number in all its rows");
                }
                sum += traits.hasOdds() ? traits.odds(item).probability() : 0;
            }
            double remainder = Math.abs(sum - 1);
            if (traits.hasOdds() && remainder > DOUBLE_ERROR * items.length) {
                String finding = "the probabilities of " + name(traits, items) + " sum to " + shown(sum);
                if (remainder > MOST_REMAINDER + MARGIN || remainder >= rounding(traits, items) * (1 - MARGIN)) {
                    throw refusal.apply(
                            line,
                            finding + ", not to 1; give every alternative a row, even one of value 0, and write more"
                                    + " digits or fractions such as 1/3");
                }
                first = rounded++ == 0 ? finding : first;
            }
        }
        return rounded == 0
                ? Optional.empty()
                : Optional.of(first + ", and were divided by that sum"
                        + (rounded == 1 ? "" : "; so were those of " + (rounded - 1) + " more"));
    }

    /** Returns a notice if two groups may be one whose name is spelled in two ways. */
    public static Optional<String> similarNames(ItemTraits traits) {
        return similarNames(traits.groupNames);
    }

    /** Does the same for distinct names. */
    public static Optional<String> similarNames(List<String> names) {
        Pattern decoration = Pattern.compile("[\\s*\\p{C}]|\\.$");
        Map<String, String> spellings = new HashMap<>();
        for (String name : names) {
            String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String earlier = spellings.putIfAbsent(decoration.matcher(folded).replaceAll(""), name);
            if (earlier != null) {
                return Optional.of(InputException.quote(earlier) + " and " + InputException.quote(name)
                        + " were read as two groups; spell them alike if they are one");
            }
        }
        return Optional.empty();
    }

    /**
     * Returns how far rounding may have moved a group's sum. Programs drop zeros at the end, so each probability is
     * credited with as many decimals, or else as many significant digits, as the longest has.
     */
    private static double rounding(ItemTraits traits, int[] items) {
        int decimals = 0;
        int digits = 0;
        int inexact = 0;
        double magnitudes = 0;
        for (int item : items) {
            Odds odds = traits.odds(item);
            if (odds.decimals() > 0) {
                inexact++;
                decimals = Math.max(decimals, odds.decimals());
                digits = Math.max(digits, odds.digits());
                magnitudes += odds.taken() == 0 ? 0 : Math.pow(10, odds.digits() - odds.decimals());
            }
        }
        return Math.max(inexact * Math.pow(10, -decimals), magnitudes * Math.pow(10, -digits)) / 2;
    }

    /** Shows enough digits to distinguish the sum from 1. */
    private static String shown(double sum) {
        int digits = 4 + (int) Math.max(0, -Math.log10(Math.abs(sum - 1)));
        return new BigDecimal(sum, new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    private static String name(ItemTraits traits, int[] items) {
        return "the group " + InputException.quote(traits.groupName(items[0]));
    }
}
