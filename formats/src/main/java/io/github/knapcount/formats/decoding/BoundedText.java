package io.github.knapcount.formats.decoding;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.IOException;
import java.io.InputStream;

/** Passes text on until it exceeds the {@link InputLimits} on its size or on the length of a line. */
final class BoundedText extends BlockStream {
    private final String file;
    private final InputStream text;
    private long size;
    private long lineStart;

    BoundedText(String file, InputStream text) {
        this.file = file;
        this.text = text;
    }

    /** A block is far shorter than the longest line allowed, so only its first and last line ends matter. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        int first = 0;
        while (first < count && !endsLine(target[offset + first])) {
            first++;
        }
        if (size + first - lineStart > InputLimits.LINE_BYTES) {
            throw new InputException(file + " has a line longer than the limit of " + InputLimits.LINE_BYTES
                    + " bytes, from byte " + (lineStart + 1) + " on; write one weight per line");
        }
        if (first < count) {
            int end = count;
            while (!endsLine(target[offset + end - 1])) {
                end--;
            }
            lineStart = size + end;
        }
        size += Math.max(count, 0);
        if (size > InputLimits.TEXT_BYTES) {
            throw new InputException(
                    file + " is larger than the limit of " + InputLimits.TEXT_BYTES + " bytes; keep only the weights");
        }
        return count;
    }

    private static boolean endsLine(byte next) {
        return next == '\n' || next == '\r';
    }
}
