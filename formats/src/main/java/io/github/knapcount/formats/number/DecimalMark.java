package io.github.knapcount.formats.number;

/** What starts the decimals of a number. The other of the two may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
