package io.github.knapcount.formats;

import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads lists, tables, workbooks, OPB constraints and benchmark files, plain or compressed with gzip, xz or bzip2. The
 * format and the encoding are detected, and a file that can be read in several ways is refused until
 * {@link ReadOptions} settle it. Several threads may read at once.
 *
 * <pre>{@code
 * Instance benchmark = InstanceFiles.read(Path.of("s000.kp")).instance();
 * Instance parcels = InstanceFiles.read(Path.of("parcels.csv"), ReadOptions.defaults().withColumn("kg"))
 *         .instance(new BigDecimal("31.5"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class InstanceFiles {
    private InstanceFiles() {}

    /**
     * Reads a file, and detects everything about it.
     *
     * @throws InstanceFileException if the file is refused
     * @throws IOException if it cannot be opened
     */
    public static InstanceFile read(Path file) throws IOException {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a file, and detects what the options leave open.
     *
     * @throws InstanceFileException if the file is refused, or the options do not fit it
     * @throws IOException if it cannot be opened
     */
    public static InstanceFile read(Path file, ReadOptions options) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(file.toString(), stream, options);
        }
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @param name stands for the stream in messages; an ending such as {@code .opb} helps to detect the format
     * @throws InstanceFileException if the content is refused, the options do not fit it, or the stream fails
     */
    public static InstanceFile read(String name, InputStream stream, ReadOptions options) throws IOException {
        try {
            return new InstanceFile(new InstanceReader().read(name, stream, options.request()));
        } catch (InputException refusal) {
            // The formats cannot throw the exported type: their packages would form a cycle with this one.
            throw new InstanceFileException(refusal);
        }
    }
}
