package io.github.knapcount.ties;

import static io.github.knapcount.ties.PrintedNumber.DOUBLE_DIGITS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Tells from their digits whether numbers were rounded, and gives each a radius: how far off it may be. */
final class PrintedRounding {
    /** Money and coins have up to eight decimals, and may be exact to fifteen digits. */
    private static final int FEWEST_DOUBLE_DECIMALS = 9;

    /** Tokens have up to eighteen decimals. */
    private static final int MOST_LEDGER_DECIMALS = 18;

    /** A print of fifteen digits drops its trailing zeros. */
    private static final int TRIMMED_DOUBLE_DIGITS = 12;

    private static final int LONGEST_DOUBLE_PRINT = 17;
    private static final int FEWEST_FLOAT_DIGITS = 7;
    private static final int FEWEST_FLOAT_DECIMALS = 6;
    private static final int MOST_FLOAT_DIGITS = 9;

    /** One or two numbers such as 1.0000001 may well be meant. */
    private static final int FEWEST_FLOAT_WITNESSES = 3;

    /** Half covers a print of fifteen digits, and half covers 45 roundings of a double. */
    private static final double DOUBLE_ERROR = 1e-14;

    /** The rounding to a float, and that of its shortest print. */
    private static final double FLOAT_ERROR = 0x1p-23;

    /**
     * The error allowed for unknown operands of a subtraction, relative to the largest number: they may have been 2000
     * times as large.
     */
    private static final double OPERAND_ERROR = 0x1p-40;

    /** The same where a common unit confirms it. */
    private static final double CONFIRMED_OPERAND_ERROR = 0x1p-15;

    /** The chance that a number of few digits lies as near a fraction by accident. */
    private static final double FRACTION_ACCIDENT = 1e-3;

    private static final MathContext RADIUS_DIGITS = new MathContext(2, RoundingMode.CEILING);

    private final List<BigDecimal> values;
    private final List<PrintedNumber> numbers;
    private final int digits;
    private final double halfLastPlace;
    private final double largest;
    private final boolean doubles;
    private final boolean floats;

    private PrintedRounding(List<BigDecimal> values, List<PrintedNumber> numbers) {
        this.values = values;
        this.numbers = numbers;
        List<PrintedNumber> rounded =
                numbers.stream().filter(number -> !number.isShort()).toList();
        digits = rounded.stream().mapToInt(PrintedNumber::digits).max().orElseThrow();
        halfLastPlace = Math.pow(
                        10,
                        -rounded.stream()
                                .mapToInt(PrintedNumber::decimals)
                                .max()
                                .orElseThrow())
                / 2;
        largest = numbers.stream().mapToDouble(PrintedNumber::nearest).max().orElseThrow();
        doubles = rounded.stream().anyMatch(PrintedRounding::showsDouble);
        floats = (doubles || digits <= MOST_FLOAT_DIGITS) && rounded.stream().allMatch(PrintedNumber::couldBeFloat);
    }

    /** Returns nothing if no number is long enough to show rounding, or if one is more precise than a double. */
    static Optional<PrintedRounding> of(List<BigDecimal> values) {
        if (values.stream().noneMatch(PrintedRounding::isLong)) {
            return Optional.empty();
        }
        List<PrintedNumber> numbers = new ArrayList<>();
        for (BigDecimal value : values) {
            PrintedNumber number = PrintedNumber.of(value);
            if (!number.couldBeDouble() || (value.signum() != 0 && number.nearest() < Double.MIN_NORMAL)) {
                return Optional.empty();
            }
            numbers.add(number);
        }
        return Optional.of(new PrintedRounding(values, numbers));
    }

    /** Tells whether the digits prove rounding by themselves, with no common unit to confirm it. */
    boolean isEvident() {
        return doubles
                && !(digits <= LONGEST_DOUBLE_PRINT
                        && numbers.stream().allMatch(number -> number.isShort() || number.isUnroundedBinary()));
    }

    List<BigDecimal> radii() {
        return each(number -> radius(number, 0));
    }

    Optional<CommonUnit> unit() {
        Optional<CommonUnit> unit = CommonUnit.find(
                        values, each(number -> radius(number, CONFIRMED_OPERAND_ERROR * largest)))
                .or(() -> CommonUnit.find(values, radii()));
        return doubles ? unit : unit.filter(this::explainsFewDigits);
    }

    /** Few digits may be exact, so only a simple repeating fraction counts, or the noise of several floats. */
    private boolean explainsFewDigits(CommonUnit unit) {
        List<PrintedNumber> witnesses = numbers.stream()
                .filter(number -> isLong(number.size()))
                .distinct()
                .toList();
        if (unit.isDecimal()) {
            return floats
                    && witnesses.stream()
                                    .filter(PrintedRounding::mayBeFloatNoise)
                                    .count()
                            >= FEWEST_FLOAT_WITNESSES;
        }
        // Fewer than q² fractions with a denominator of at most q lie between two integers.
        double fractions = Math.pow(unit.denominator().doubleValue(), 2);
        return witnesses.stream().anyMatch(number -> 2 * ownError(number) * fractions <= FRACTION_ACCIDENT);
    }

    private List<BigDecimal> each(ToDoubleFunction<PrintedNumber> radius) {
        return numbers.stream()
                .map(number -> number.isShort()
                        ? BigDecimal.ZERO
                        : new BigDecimal(radius.applyAsDouble(number), RADIUS_DIGITS))
                .toList();
    }

    private double radius(PrintedNumber number, double confirmedOperandError) {
        double granted = Math.max(confirmedOperandError, OPERAND_ERROR * Math.max(1, largest));
        return ownError(number) + Math.min(granted, operandError(number));
    }

    private double ownError(PrintedNumber number) {
        double print = doubles ? halfLastPlace : Math.max(halfLastPlace, number.halfUnit(digits));
        return print + (floats ? FLOAT_ERROR : DOUBLE_ERROR) * number.nearest();
    }

    /** One operand errs by half its last bit, and the other's last bit may be twice as large. */
    private double operandError(PrintedNumber number) {
        if (doubles && number.digits() >= TRIMMED_DOUBLE_DIGITS) {
            double doubt =
                    number.digits() > DOUBLE_DIGITS ? 0 : number.halfUnit(DOUBLE_DIGITS) + Math.ulp(number.nearest());
            return 2 * PrintedNumber.grain(number.nearest(), doubt);
        }
        return floats && number.digits() >= FEWEST_FLOAT_DIGITS
                ? 2 * PrintedNumber.grain((float) number.nearest(), 0)
                : 0;
    }

    private static boolean showsDouble(PrintedNumber number) {
        return number.decimals() > MOST_LEDGER_DECIMALS
                ? number.digits() >= TRIMMED_DOUBLE_DIGITS
                : number.digits() >= DOUBLE_DIGITS && number.decimals() >= FEWEST_DOUBLE_DECIMALS;
    }

    /** An instrument may well read 1000.0001 or 1.000002. */
    private static boolean mayBeFloatNoise(PrintedNumber number) {
        return number.digits() > FEWEST_FLOAT_DIGITS && number.decimals() >= FEWEST_FLOAT_DECIMALS;
    }

    private static boolean isLong(BigDecimal value) {
        if (value.scale() <= PrintedNumber.EXACT_DECIMALS) {
            return false;
        }
        BigDecimal shortest = value.stripTrailingZeros();
        return shortest.scale() > PrintedNumber.EXACT_DECIMALS && shortest.precision() >= FEWEST_FLOAT_DIGITS;
    }
}
