package io.github.knapcount.formats.decoding;

import io.github.knapcount.formats.refusal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into the text that every format reads: UTF-8, or else bytes of Windows-1252. */
public final class Decoding {
    private static final int PEEK = 512;

    private Decoding() {}

    public static InputStream toText(String file, InputStream bytes) throws IOException {
        PushbackInputStream text = new PushbackInputStream(bytes, PEEK);
        byte[] start = peek(text);
        if (startsWith(start, 0x1f, 0x8b)) {
            text = new PushbackInputStream(GzipContent.of(file, text), PEEK);
            start = peek(text);
        }
        if (startsWith(start, 'P', 'K', 3) || startsWith(start, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(file + " is a workbook or a zip archive; save it as CSV, or unpack it");
        }
        Charset wide = wideCharset(start);
        if (wide != null) {
            return new BoundedText(file, new Utf8Stream(new InputStreamReader(text, wide)));
        }
        if (startsWith(start, 0x1f, 0x8b) || zeros(start, 0) + zeros(start, 1) > start.length / 16) {
            throw new InputException(file + " is binary; save it as UTF-8 text");
        }
        if (startsWith(start, 0xef, 0xbb, 0xbf)) {
            text.skipNBytes(3);
        }
        return new BoundedText(file, text);
    }

    /** Digits and separators have a zero for their high byte, which shows UTF-16 and its byte order without a mark. */
    private static @Nullable Charset wideCharset(byte[] start) {
        if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        int even = zeros(start, 0);
        int odd = zeros(start, 1);
        if (start.length % 2 != 0
                || Math.max(even, odd) <= start.length / 8
                || 4 * Math.min(even, odd) > Math.max(even, odd)) {
            return null;
        }
        return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static byte[] peek(PushbackInputStream stream) throws IOException {
        byte[] start = stream.readNBytes(PEEK);
        stream.unread(start);
        return start;
    }

    private static boolean startsWith(byte[] start, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == start.length || start[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static int zeros(byte[] start, int parity) {
        int count = 0;
        for (int i = parity; i < start.length; i += 2) {
            count += start[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
