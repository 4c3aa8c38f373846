package io.github.knapcount.experiment;

import io.github.knapcount.formats.contract.FileContents;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an experiment's files. The command line provides it, so that an experiment has every option of a count. */
public interface InputFiles {
    /** Returns the names of the reading options, without dashes in front. */
    List<String> optionNames();

    FileContents read(String file, Map<String, String> options);

    /**
     * Returns what a count would say about the reading, a line each.
     *
     * @param capacity as the user wrote it
     * @param resolved what that came to
     */
    List<String> notes(FileContents contents, Optional<String> capacity, BigDecimal resolved);
}
