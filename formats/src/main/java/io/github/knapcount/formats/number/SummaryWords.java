package io.github.knapcount.formats.number;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the name of a row suggests about whether it sums up the others. */
public final class SummaryWords {
    private static final int LONGEST = 60;
    private static final Set<String> AVERAGES = words("mean means average averages avg median mittelwert mittel"
            + " durchschnitt moyenne médiane media média mediana promedio gemiddelde średnia среднее ø 平均 平均值");
    private static final Set<String> WHOLES = words("all overall combined together everyone everybody whole entire"
            + " aggregate tot ttl sums σ alle zusammen gesamtsumme gesamtergebnis tous ensemble todos tutti soma summa"
            + " razem итого всего 合計 合计 总计 総計 計");
    private static final Set<String> SPREADS = words("sd std stdev stddev standarddeviation se sem stderr"
            + " standarderror var variance min max minimum maximum range iqr n count");

    private static final int PREFIX_SLOTS = 1 << 12;

    /** A hash of the first two letters of every word above, which rules out most names without a copy of them. */
    private static final BitSet PREFIXES = prefixes();

    private SummaryWords() {}

    /** Every row's name passes through here, so it uses no pattern. */
    public static Suggestion of(String name) {
        if (name.length() > LONGEST || !mayHoldAWord(name)) {
            return Suggestion.NOTHING;
        }
        String lower = name.toLowerCase(Locale.ROOT);
        StringBuilder letters = new StringBuilder();
        boolean whole = false;
        int start = 0;
        for (int end = 0; end <= lower.length(); end++) {
            if (end == lower.length() || !Character.isLetterOrDigit(lower.charAt(end))) {
                String word = lower.substring(start, end);
                if (AVERAGES.contains(word)) {
                    return Suggestion.AVERAGE;
                }
                whole |= WHOLES.contains(word);
                letters.append(word);
                start = end + 1;
            }
        }
        if (whole) {
            return Suggestion.WHOLE;
        }
        return SPREADS.contains(letters.toString()) ? Suggestion.SPREAD : Suggestion.NOTHING;
    }

    private static boolean mayHoldAWord(String name) {
        for (int at = 0; at < name.length(); at++) {
            if ((at == 0 || !Character.isLetterOrDigit(name.charAt(at - 1))) && PREFIXES.get(prefix(name, at))) {
                return true;
            }
        }
        return false;
    }

    private static BitSet prefixes() {
        BitSet prefixes = new BitSet(PREFIX_SLOTS);
        for (Set<String> words : List.of(AVERAGES, WHOLES, SPREADS)) {
            for (String word : words) {
                prefixes.set(prefix(word, 0));
            }
        }
        // S.D. and S.E.
        prefixes.set(prefix("s", 0));
        return prefixes;
    }

    private static int prefix(String text, int at) {
        boolean goesOn = at + 1 < text.length() && Character.isLetterOrDigit(text.charAt(at + 1));
        int second = goesOn ? Character.toLowerCase(text.charAt(at + 1)) : 0;
        return (31 * Character.toLowerCase(text.charAt(at)) + second) % PREFIX_SLOTS;
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** The kinds of summary. */
    public enum Suggestion {
        NOTHING,
        AVERAGE,
        WHOLE,
        /** Such as SD or Max, which are also a state and a person, and so mean little alone. */
        SPREAD
    }
}
