package io.github.knapcount.formats.contract;

/** What the numbers of a file are wanted for. It decides which readings are plausible, and which remedies are safe. */
public enum Purpose {
    /** The weights of a knapsack's items. */
    ITEMS,
    /** The same, for a reader that also uses the traits of items and the lower end of a range. */
    SUMS,
    /** The weights of voters. */
    VOTES,
    /** Paired measurements, or their differences. */
    PAIRS,
    /** The measurements of independent samples. */
    SAMPLES;

    /** Tells whether the numbers are the data of a test, and not weights. */
    public boolean isMeasurement() {
        return this == PAIRS || this == SAMPLES;
    }

    /** Returns what a message calls one number. */
    public String noun() {
        return isMeasurement() ? "measurement" : "weight";
    }

    /** Returns the remedy for an empty value. An unknown measurement is never 0. */
    public String remedyForMissing() {
        return isMeasurement()
                ? "fill it in, or give --missing skip to leave out the " + (this == PAIRS ? "pair" : "value")
                : "fill it in, or give --missing skip to leave it out, or --missing zero if it weighs nothing";
    }

    /** Returns the flags for lines of several numbers. The two halves of a pair are never two differences. */
    public String remedyForWideLines() {
        return (this == PAIRS
                        ? "--columns 1,2 if the lines are pairs"
                        : "--format list if every number is a weight, --column if it is a table")
                + ", or --separator none if spaces separate the thousands";
    }
}
