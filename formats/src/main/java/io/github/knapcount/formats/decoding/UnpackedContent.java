package io.github.knapcount.formats.decoding;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The content of a gzip, xz or bzip2 file, up to the {@link InputLimits} on unpacking. Every byte must belong to it. */
final class UnpackedContent extends BlockStream {
    private final String file;
    private final Signature packing;
    private final InputStream content;
    private long packedSize;
    private long size;

    UnpackedContent(String file, Signature packing, InputStream packed) {
        this.file = file;
        this.packing = packing;
        InputStream counted = new BufferedInputStream(new BlockStream() {
            /** A failure of the source passes unchecked, so that it is not taken for damage. */
            @Override
            public int read(byte[] target, int offset, int length) {
                try {
                    int count = packed.read(target, offset, length);
                    packedSize += Math.max(count, 0);
                    return count;
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure.getMessage(), failure);
                }
            }
        });
        try {
            content = switch (packing) {
                case XZ -> XzStreams.open(file, counted);
                case BZIP2 -> Bzip2Streams.open(counted);
                default -> new GzipMembers(counted);
            };
        } catch (IOException failure) {
            throw damaged();
        } catch (NoClassDefFoundError absent) {
            throw new InputException(
                    file + " is compressed with " + packing.tool() + ", which needs the library "
                            + (packing == Signature.XZ ? "org.tukaani:xz" : "org.apache.commons:commons-compress")
                            + " and its dependencies; add them, or unpack the file",
                    absent);
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count;
        try {
            count = content.read(target, offset, length);
        } catch (IOException failure) {
            throw damaged();
        }
        size += Math.max(count, 0);
        if (size > Math.max(InputLimits.FREELY_UNPACKED_BYTES, InputLimits.PACKING_RATIO * packedSize)) {
            throw new InputException(
                    file + " unpacks past the limit of " + InputLimits.FREELY_UNPACKED_BYTES + " bytes and "
                            + InputLimits.PACKING_RATIO + " times its size; unpack it yourself if you trust it");
        }
        return count;
    }

    private InputException damaged() {
        return new InputException(file + " is a truncated or damaged " + packing.tool()
                + " file, or has other data after its end; get the whole file again");
    }
}
