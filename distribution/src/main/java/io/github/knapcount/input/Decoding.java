package io.github.knapcount.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a file into the UTF-8 text that every format reads. */
final class Decoding {
    private static final int MARK_LENGTH = 3;

    private Decoding() {}

    static InputStream toText(String file, InputStream bytes) throws IOException {
        PushbackInputStream text = new PushbackInputStream(bytes, MARK_LENGTH);
        byte[] start = text.readNBytes(MARK_LENGTH);
        if (startsWith(start, 0x1f, 0x8b) || startsWith(start, 'P', 'K', 3)) {
            throw new InputException(file + " is compressed; unpack it, or save it as plain text");
        }
        if (startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff)) {
            text.unread(start);
            return new Utf8Stream(new InputStreamReader(text, StandardCharsets.UTF_16));
        }
        if (holdsZero(start)) {
            throw new InputException(file + " is binary, or UTF-16 without a byte-order mark; save it as UTF-8 text");
        }
        if (!startsWith(start, 0xef, 0xbb, 0xbf)) {
            text.unread(start);
        }
        return text;
    }

    private static boolean startsWith(byte[] start, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == start.length || start[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsZero(byte[] start) {
        for (byte value : start) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }
}
