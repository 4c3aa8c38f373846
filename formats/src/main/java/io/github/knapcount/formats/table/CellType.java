package io.github.knapcount.formats.table;

/** What a source knows about a cell besides its text. */
public enum CellType {
    /** Text, which may spell a number. */
    WRITTEN,
    /** Text that stood in quotes, which may spell a number too. */
    QUOTED,
    /** A stored number, whose text has a decimal point and no grouping. */
    NUMBER,
    /** A stored number that is shown as a percentage: 0.25 for 25%. */
    PERCENTAGE,
    /** A date or a time, which is never a number. */
    DATE,
    /** The result of a failed formula. */
    ERROR,
    /** A formula whose value is not stored. */
    UNCALCULATED
}
