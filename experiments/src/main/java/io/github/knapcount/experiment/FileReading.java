package io.github.knapcount.experiment;

import java.util.List;

/**
 * How the file of one instance was read.
 *
 * @param notes its header, the rows that were left out and the like
 */
public record FileReading(String instance, String format, int items, List<String> notes) {
    public String describe() {
        return instance + " as " + format + ", " + items + (items == 1 ? " item" : " items");
    }
}
