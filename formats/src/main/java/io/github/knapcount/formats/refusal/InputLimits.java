package io.github.knapcount.formats.refusal;

/** How much a file may hold. Each limit is far above real use, and bounds the work that a hostile file can cause. */
public final class InputLimits {
    public static final int ITEMS = 20_000_000;
    public static final int NUMBER_LENGTH = 100_000;
    public static final int EXPONENT = 9999;

    /** The number of items times the digits from the highest place to the lowest that any weight uses. */
    public static final long SCALED_DIGITS = 1_000_000_000;

    public static final long TEXT_BYTES = 2_000_000_000;
    static final long LINES = 50_000_000;
    public static final long LINE_BYTES = 200_000_000;

    /** A compressed file may unpack to this size, or to {@link #PACKING_RATIO} times its own if that is more. */
    public static final long FREELY_UNPACKED_BYTES = 128_000_000;

    public static final int PACKING_RATIO = 100;
    public static final int ROW_CELLS = 1_000_000;
    public static final int ROW_LENGTH = 16_000_000;
    public static final int CELL_LENGTH = 1_000_000;

    private InputLimits() {}

    /** Readers call this once a block, with the line that they have reached. */
    public static void requireFewLines(String file, long line) {
        if (line > LINES + 1) {
            throw new InputException(file + " is longer than the limit of " + LINES + " lines; keep only the weights");
        }
    }
}
