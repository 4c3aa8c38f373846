package io.github.knapcount.formats.decoding;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Unpacks bzip2. A class of its own, so that no other file loads the library. */
final class Bzip2Streams {
    private Bzip2Streams() {}

    static InputStream open(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(packed, /* decompressConcatenated= */ true);
    }
}
