package io.github.knapcount.formats.decoding;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The first bytes of the files that are not text. */
enum Signature {
    GZIP("gzip", "1f8b"),
    XZ("xz", "fd377a58"),
    BZIP2("bzip2", "425a68"),
    ZIP("zip", "504b03"),
    /** The container of .xls files, and of any Office file that is encrypted. */
    COMPOUND_FILE("Office", "d0cf11e0"),
    ZSTD("zstd", "28b52ffd"),
    LZ4("lz4", "04224d18"),
    LZMA("lzma", "5d000080"),
    COMPRESS("compress", "1f9d"),
    SEVEN_ZIP("7-Zip", "377abcaf"),
    RAR("RAR", "526172211a");

    private final String tool;
    private final String hex;

    Signature(String tool, String hex) {
        this.tool = tool;
        this.hex = hex;
    }

    static @Nullable Signature of(byte[] start) {
        String first = HexFormat.of().formatHex(start, 0, Math.min(start.length, 5));
        for (Signature signature : values()) {
            // Text may start with the letters BZh too, but is unlikely to have a block size after them.
            if (first.startsWith(signature.hex)
                    && (signature != BZIP2 || start.length == 3 || (start[3] >= '1' && start[3] <= '9'))) {
                return signature;
            }
        }
        return null;
    }

    static boolean startsWith(byte[] start, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == start.length || start[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    String tool() {
        return tool;
    }
}
