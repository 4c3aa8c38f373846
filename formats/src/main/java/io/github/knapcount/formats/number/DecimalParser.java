package io.github.knapcount.formats.number;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.refusal.InputLimits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Parses integers, decimals and e-notation exactly, from bytes, and holds the last number parsed. A number of up to 18
 * digits costs no allocation.
 */
public final class DecimalParser {
    private static final int LONG_DIGITS = 18;
    private static final int CHUNK = 1_000_000_000;

    private long unscaled;
    private @Nullable BigInteger oversized;
    private int scale;
    private int precision;
    private int[] limbs = new int[0];
    private byte[] magnitude = new byte[0];

    public DecimalParser() {}

    /** Parses a whole string. The message of a {@link NumberFormatException} continues a sentence about the text. */
    public static BigDecimal parse(String text) {
        byte[] bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
        DecimalParser parser = new DecimalParser();
        if (parser.parse(bytes, 0) != bytes.length - 1) {
            throw new NumberFormatException("is not a number");
        }
        return parser.value();
    }

    /**
     * Parses the number that starts at {@code from} and returns the index after it, or -1 if none starts there. The
     * text must end with a byte that belongs to no number.
     *
     * @throws NumberFormatException if the number is past a limit
     */
    public int parse(byte[] text, int from) {
        boolean negative = text[from] == '-';
        int start = negative || text[from] == '+' ? from + 1 : from;
        int end = start;
        long value = 0;
        for (; isDigit(text[end]); end++) {
            value = 10 * value + (text[end] - '0');
        }
        int digits = end - start;
        scale = 0;
        if (text[end] == '.') {
            for (end++; isDigit(text[end]); end++) {
                value = 10 * value + (text[end] - '0');
                scale++;
            }
            digits += scale;
        }
        if (digits == 0) {
            return -1;
        }
        precision = digits;
        unscaled = negative ? -value : value;
        oversized = digits <= LONG_DIGITS ? null : parseOversized(text, start, end, negative);
        return text[end] == 'e' || text[end] == 'E' ? parseExponent(text, end + 1) : end;
    }

    public BigDecimal value() {
        return oversized == null ? BigDecimal.valueOf(unscaled, scale) : new BigDecimal(oversized, scale);
    }

    /** Returns the number of places before the point, as the number is written. */
    int wholeDigits() {
        return isZero() ? 0 : precision - scale;
    }

    /** Returns the number of places after the point, which is negative for {@code 1e3}. */
    int decimals() {
        return isZero() ? 0 : scale;
    }

    public boolean isPositive() {
        return oversized == null ? unscaled > 0 : oversized.signum() > 0;
    }

    boolean isZero() {
        return oversized == null ? unscaled == 0 : oversized.signum() == 0;
    }

    void addTo(Instance.Builder items) {
        if (oversized == null) {
            items.add(unscaled, scale);
        } else if (scale == 0) {
            items.add(oversized);
        } else {
            items.add(value());
        }
    }

    private int parseExponent(byte[] text, int from) {
        boolean negative = text[from] == '-';
        int start = negative || text[from] == '+' ? from + 1 : from;
        int end = start;
        int exponent = 0;
        for (; isDigit(text[end]); end++) {
            exponent = 10 * exponent + (text[end] - '0');
            if (exponent > InputLimits.EXPONENT) {
                throw new NumberFormatException("has an exponent beyond the limit of " + InputLimits.EXPONENT
                        + "; correct it, or use another unit");
            }
        }
        scale += negative ? exponent : -exponent;
        return end == start ? -1 : end;
    }

    /** Horner's rule on nine digits at a time, in buffers that are reused, so only the result is allocated. */
    private BigInteger parseOversized(byte[] text, int start, int end, boolean negative) {
        if (end - start > InputLimits.NUMBER_LENGTH) {
            throw new NumberFormatException(
                    "is longer than the limit of " + InputLimits.NUMBER_LENGTH + " digits; use another unit");
        }
        int most = (end - start) / 9 + 1;
        if (limbs.length < most) {
            limbs = new int[most];
            magnitude = new byte[Integer.BYTES * most];
        }
        int used = 0;
        for (int at = start; at < end; ) {
            long carry = 0;
            long factor = 1;
            for (; at < end && factor < CHUNK; at++) {
                if (text[at] != '.') {
                    carry = 10 * carry + (text[at] - '0');
                    factor *= 10;
                }
            }
            for (int i = 0; i < used; i++) {
                carry += Integer.toUnsignedLong(limbs[i]) * factor;
                limbs[i] = (int) carry;
                carry >>>= Integer.SIZE;
            }
            if (carry != 0) {
                limbs[used++] = (int) carry;
            }
        }
        int length = Integer.BYTES * used;
        for (int i = 0; i < length; i++) {
            magnitude[length - 1 - i] = (byte) (limbs[i >> 2] >>> (Byte.SIZE * (i & 3)));
        }
        return new BigInteger(negative ? -1 : 1, magnitude, 0, length);
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
