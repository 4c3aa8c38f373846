package io.github.knapcount.formats.workbook;

import static org.dhatim.fastexcel.reader.CellType.EMPTY;
import static org.dhatim.fastexcel.reader.CellType.ERROR;

import io.github.knapcount.formats.table.CellType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Tells what the cells of one workbook hold. A date is stored as a number, and only its format shows it. */
final class StoredValues {
    /** Every decimal of this many digits survives being stored as a double. */
    private static final int SAFE_DIGITS = 15;

    private static final int PLAIN_SCALE = 30;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    private static final Pattern DECORATION =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general|(?<=s)[.,]0++");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final boolean countsFrom1904;
    private final boolean awaitsCalculation;
    private final Map<Integer, CellType> kindsByFormat = new HashMap<>();

    StoredValues(boolean countsFrom1904, boolean awaitsCalculation) {
        this.countsFrom1904 = countsFrom1904;
        this.awaitsCalculation = awaitsCalculation;
    }

    SheetCell of(@Nullable Cell cell) {
        if (cell == null || cell.getType() == EMPTY) {
            return SheetCell.EMPTY;
        }
        String formula = cell.getFormula();
        boolean givesText = PartRewriter.TEXT_RESULT.equals(formula);
        if (formula != null && isUncalculated(cell.getRawValue(), givesText)) {
            return new SheetCell(CellType.UNCALCULATED, "=?");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (cell.getValue() instanceof Boolean truth) {
            return new SheetCell(CellType.WRITTEN, truth ? "TRUE" : "FALSE");
        }
        String text = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == ERROR || PartRewriter.OTHER_RESULT.equals(formula)) {
            boolean isIsoDate = cell.getValue() != null && !text.startsWith("#");
            return new SheetCell(isIsoDate ? CellType.DATE : CellType.ERROR, text);
        }
        return new SheetCell(CellType.WRITTEN, unescape(text));
    }

    /** XlsxWriter and similar libraries store 0 for every formula, and ask the spreadsheet to calculate on opening. */
    private boolean isUncalculated(@Nullable String stored, boolean givesText) {
        return stored == null
                || (stored.isEmpty() && !givesText)
                || (awaitsCalculation && (stored.isEmpty() || stored.equals("0")));
    }

    private SheetCell number(Cell cell, BigDecimal stored) {
        Integer format = cell.getDataFormatId();
        CellType kind = format == null
                ? CellType.NUMBER
                : kindsByFormat.computeIfAbsent(format, id -> kindOf(id, cell.getDataFormatString()));
        return new SheetCell(kind, kind == CellType.DATE ? date(stored.doubleValue()) : digits(stored));
    }

    private static CellType kindOf(int id, @Nullable String code) {
        if (code == null) {
            return BUILT_IN_DATE.matcher(Integer.toString(id)).matches() ? CellType.DATE : CellType.NUMBER;
        }
        String bare = DECORATION.matcher(code).replaceAll("");
        if (bare.matches("(?is)[^#0?;]*[ymdhs][^#0?;]*(;.*)?")) {
            return CellType.DATE;
        }
        return bare.contains("%") ? CellType.PERCENTAGE : CellType.NUMBER;
    }

    /** Excel writes a typed 5.1 as 5.0999999999999996, so the value is the shortest decimal of the same double. */
    private static String digits(BigDecimal stored) {
        BigDecimal value = stored;
        if (stored.scale() != 0 && stored.precision() > SAFE_DIGITS) {
            double binary = stored.doubleValue();
            for (int digits = SAFE_DIGITS + 2; digits >= SAFE_DIGITS && Double.isFinite(binary); digits--) {
                BigDecimal shorter = stored.round(new MathContext(digits, RoundingMode.HALF_EVEN));
                value = shorter.doubleValue() == binary ? shorter : value;
            }
        }
        value = value.scale() > 0 ? value.stripTrailingZeros() : value;
        return Math.abs((long) value.scale()) <= PLAIN_SCALE ? value.toPlainString() : value.toString();
    }

    private String date(double days) {
        if (!(days >= 0 && days <= LAST_DAY)) {
            return "date " + days;
        }
        // The 1900 system counts a 29 February 1900, which did not exist.
        LocalDateTime origin = countsFrom1904
                ? LocalDateTime.of(1904, 1, 1, 0, 0)
                : LocalDateTime.of(1899, 12, days < 60 ? 31 : 30, 0, 0);
        LocalDateTime moment = origin.plusSeconds(Math.round(days * 86_400));
        return days < 1 ? moment.toLocalTime().toString() : moment.toString().replaceFirst("T00:00$", "");
    }

    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
