package io.github.knapcount.formats.number;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import org.jspecify.annotations.Nullable;

/** Collects weights, and refuses the first that takes them past the {@link InputLimits} on items and digits. */
public final class WeightCollector {
    private final String file;
    private final boolean positive;
    private Instance.@Nullable Builder builder = Instance.builder();
    private int size;
    private int allowed = InputLimits.ITEMS;
    private int wholeDigits = 1;
    private int decimals;
    private long wholeLine;
    private long decimalsLine;

    public WeightCollector(String file) {
        this(file, false);
    }

    /** If {@code positive}, any other weight is refused, as the items are unlimited. */
    public WeightCollector(String file, boolean positive) {
        this.file = file;
        this.positive = positive;
    }

    public void add(DecimalParser number, long line) {
        if (positive && !number.isPositive()) {
            throw InputException.at(file, line, InputException.UNLIMITED_NOT_POSITIVE);
        }
        if (number.wholeDigits() > wholeDigits || number.decimals() > decimals) {
            widen(number, line);
        }
        if (++size > allowed) {
            throw pastLimit(line);
        }
        if (builder != null) {
            try {
                number.addTo(builder);
            } catch (OutOfMemoryError full) {
                // Counting goes on, so that a file past a limit is not answered with advice to enlarge the heap.
                builder = null;
            }
        }
    }

    public int size() {
        return size;
    }

    public boolean hasDecimals() {
        return decimals > 0;
    }

    public Instance.Builder builder() {
        if (builder == null) {
            throw new OutOfMemoryError("the weights do not fit the heap");
        }
        return builder;
    }

    private void widen(DecimalParser number, long line) {
        if (number.wholeDigits() > wholeDigits) {
            wholeDigits = number.wholeDigits();
            wholeLine = line;
        }
        if (number.decimals() > decimals) {
            decimals = number.decimals();
            decimalsLine = line;
        }
        allowed = (int) Math.min(InputLimits.ITEMS, InputLimits.SCALED_DIGITS / (wholeDigits + decimals));
    }

    private InputException pastLimit(long line) {
        if (size > InputLimits.ITEMS) {
            return InputException.at(file, line, "more items than the limit of " + InputLimits.ITEMS + "; use fewer");
        }
        return InputException.at(
                file,
                decimals > wholeDigits ? decimalsLine : wholeLine,
                "because of this weight, exact sums need " + (wholeDigits + decimals) + " digits for each of " + size
                        + " or more items, past the limit of " + InputLimits.SCALED_DIGITS
                        + " digits in all; correct or round it");
    }
}
