package io.github.knapcount.formats.contract;

/**
 * What stands above a table's weights. No rule can distinguish {@code Team,pts} from the damaged item {@code Ann,abc},
 * so an answer has to show it.
 *
 * @param belowTitle whether rows above the header were passed over
 * @param isGuess whether nothing but its lack of numbers shows that the row is a header
 */
public record ColumnHeading(String text, long line, boolean belowTitle, boolean isGuess) {}
