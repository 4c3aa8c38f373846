package io.github.knapcount.formats.decoding;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks xz, whose header may ask for a dictionary of gigabytes however small the file is. */
final class XzStreams extends BlockStream {
    /** A third of a heap of 256 MB holds the dictionary of {@code xz -9}. */
    private static final int HEAP_SHARE = 3;

    private final String file;
    private final InputStream content;

    private XzStreams(String file, InputStream content) {
        this.file = file;
        this.content = content;
    }

    static InputStream open(String file, InputStream packed) throws IOException {
        int kibibytes = (int) Math.min(Runtime.getRuntime().maxMemory() / HEAP_SHARE / 1024, Integer.MAX_VALUE);
        // Without the cache, each block would allocate a dictionary of its own.
        return new XzStreams(file, new XZInputStream(packed, kibibytes, new BasicArrayCache()));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            return content.read(target, offset, length);
        } catch (MemoryLimitException large) {
            throw new InputException(file + " has an xz dictionary of " + large.getMemoryNeeded() / 1024
                    + " MB, past the limit of " + large.getMemoryLimit() / 1024
                    + " MB, a third of the heap; unpack it yourself with xz -d");
        }
    }
}
