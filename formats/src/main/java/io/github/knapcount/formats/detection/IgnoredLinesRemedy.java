package io.github.knapcount.formats.detection;

import io.github.knapcount.formats.contract.TableOptions.LineRange;
import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Completes a refusal that offers {@code --ignore-lines}, so that following the advice keeps the lines that were
 * already ignored.
 */
final class IgnoredLinesRemedy {
    private static final Pattern OFFER = Pattern.compile("--ignore-lines (\\d+)(?:-(\\d+))?");

    private IgnoredLinesRemedy() {}

    static InputException keeping(List<LineRange> given, InputException refusal) {
        if (given.isEmpty() || refusal.getCause() != null) {
            return refusal;
        }
        return new InputException(OFFER.matcher(String.valueOf(refusal.getMessage()))
                .replaceAll(offer -> {
                    long first = Long.parseLong(offer.group(1));
                    long last = offer.group(2) == null ? first : Long.parseLong(offer.group(2));
                    return offer.group()
                            + given.stream()
                                    .filter(range -> range.first() < first || range.last() > last)
                                    .map(range -> "," + range.first()
                                            + (range.last() > range.first() ? "-" + range.last() : ""))
                                    .collect(Collectors.joining());
                }));
    }
}
