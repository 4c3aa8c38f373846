package io.github.knapcount.formats.decoding;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a gzip file, up to the {@link InputLimits} on unpacking. */
final class GzipContent extends BlockStream {
    private final String file;
    private final InputStream content;
    private long packedSize;
    private long size;

    private GzipContent(String file, InputStream packed) throws IOException {
        this.file = file;
        InputStream counted = new BlockStream() {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = packed.read(target, offset, length);
                packedSize += Math.max(count, 0);
                return count;
            }

            /** The JDK looks for a further gzip member only if bytes are available, which a slow pipe would deny. */
            @Override
            public int available() {
                return 1;
            }
        };
        content = new GZIPInputStream(counted, 1 << 14);
    }

    static InputStream of(String file, InputStream packed) throws IOException {
        try {
            return new GzipContent(file, packed);
        } catch (EOFException | ZipException failure) {
            throw damaged(file);
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count;
        try {
            count = content.read(target, offset, length);
        } catch (EOFException | ZipException failure) {
            throw damaged(file);
        }
        size += Math.max(count, 0);
        if (size > Math.max(InputLimits.FREELY_UNPACKED_BYTES, InputLimits.PACKING_RATIO * packedSize)) {
            throw new InputException(
                    file + " unpacks past the limit of " + InputLimits.FREELY_UNPACKED_BYTES + " bytes and "
                            + InputLimits.PACKING_RATIO + " times its size; unpack it yourself if you trust it");
        }
        return count;
    }

    private static InputException damaged(String file) {
        return new InputException(file + " is a truncated or damaged gzip file; get the whole file");
    }
}
