package io.github.knapcount.formats.number;

/** The decimal mark. The other of the two may be a thousands separator. */
public enum DecimalMark {
    POINT,
    COMMA
}
