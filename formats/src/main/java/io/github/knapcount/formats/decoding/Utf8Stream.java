package io.github.knapcount.formats.decoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** The text of a reader as UTF-8 bytes. */
final class Utf8Stream extends InputStream {
    private static final int CHUNK = 8192;

    private final Reader text;
    private final char[] characters = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader text) {
        this.text = text;
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(pending.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            int count = Math.max(0, text.read(characters, 0, CHUNK));
            if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, text.read(characters, count, 1));
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        }
        return pending.hasRemaining();
    }
}
