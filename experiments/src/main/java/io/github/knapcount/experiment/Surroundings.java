package io.github.knapcount.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the command line adds to an experiment file.
 *
 * @param plugins the folders that a count would use
 * @param readingOptions for each file whose instance does not set them itself
 */
public record Surroundings(List<Path> plugins, InputFiles files, Map<String, String> readingOptions) {}
