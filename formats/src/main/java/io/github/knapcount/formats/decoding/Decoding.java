package io.github.knapcount.formats.decoding;

import static io.github.knapcount.formats.decoding.Signature.startsWith;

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

    /** Returns the content of a file that is compressed with gzip, xz or bzip2, and any other file as it is. */
    public static PushbackInputStream unpack(String file, InputStream bytes) throws IOException {
        PushbackInputStream content = new PushbackInputStream(bytes, PEEK);
        Signature signature = Signature.of(peek(content));
        return signature == Signature.GZIP || signature == Signature.XZ || signature == Signature.BZIP2
                ? new PushbackInputStream(new UnpackedContent(file, signature, content), PEEK)
                : content;
    }

    /** Tells whether what {@link #unpack} returned is a zip archive, as a workbook is. Consumes nothing. */
    public static boolean isZip(PushbackInputStream content) throws IOException {
        return Signature.of(peek(content)) == Signature.ZIP;
    }

    /** Returns the text of what {@link #unpack} returned. */
    public static InputStream toText(String file, PushbackInputStream text) throws IOException {
        byte[] start = peek(text);
        Signature signature = Signature.of(start);
        if (signature == Signature.COMPOUND_FILE) {
            throw new InputException(file + " is an old .xls workbook, or an Office file with a password;"
                    + " save it as .xlsx with no password, or as CSV");
        }
        if (signature != null) {
            throw new InputException(file + " contains data compressed with " + signature.tool() + "; unpack it first");
        }
        Charset wide = wideCharset(start);
        if (wide != null) {
            return new BoundedText(file, new Utf8Stream(new InputStreamReader(text, wide)));
        }
        if (zeros(start, 0) + zeros(start, 1) > start.length / 16) {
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

    private static int zeros(byte[] start, int parity) {
        int count = 0;
        for (int i = parity; i < start.length; i += 2) {
            count += start[i] == 0 ? 1 : 0;
        }
        return count;
    }
}
