package io.github.knapcount.experiment;

import java.util.List;

/**
 * What is known of one experiment.
 *
 * @param baseline the label of the variant that the others are compared with
 * @param rows the finished runs, by number
 * @param missing a line for each run that has no row
 * @param readings one for each instance that is a file
 */
public record Results(
        String name,
        String baseline,
        List<ResultRow> rows,
        List<String> missing,
        Timing timing,
        List<FileReading> readings) {}
