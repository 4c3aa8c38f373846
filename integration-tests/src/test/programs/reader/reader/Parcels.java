package reader;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.formats.InstanceFile;
import io.github.knapcount.formats.InstanceFileException;
import io.github.knapcount.formats.InstanceFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;

/** A user of the file readers. */
public final class Parcels {
    /** Returns the names in a table, and how many of their subsets weigh at most 3. */
    public static String count(String path) throws IOException {
        InstanceFile file = InstanceFiles.read(Path.of(path));
        try (Knapcount knapcount = Knapcount.builder().build()) {
            Count count = knapcount.count(file.instance(BigDecimal.valueOf(3))).count();
            return String.join("|", file.names()) + " " + count.exact().orElseThrow();
        }
    }

    public static void main(String[] arguments) throws IOException {
        try {
            System.out.println(count(arguments[0]));
        } catch (InstanceFileException refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
