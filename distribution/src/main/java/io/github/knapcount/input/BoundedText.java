package io.github.knapcount.input;

import java.io.IOException;
import java.io.InputStream;

/** Passes text on until it exceeds the {@link Limits} on its size, its lines or the length of one. */
final class BoundedText extends BlockStream {
    private final String file;
    private final InputStream text;
    private long size;
    private long line = 1;
    private long lineStart;
    private long lastReturn = -2;

    BoundedText(String file, InputStream text) {
        this.file = file;
        this.text = text;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        for (int i = 0; i < count; i++) {
            byte next = target[offset + i];
            if (next <= '\r' && (next == '\n' || next == '\r')) {
                endLine(size + i, next);
            }
        }
        size += Math.max(count, 0);
        requireShortLine(size);
        if (size > Limits.TEXT_BYTES || line > Limits.LINES + 1) {
            throw new InputException(file + " is larger than the limit of "
                    + (size > Limits.TEXT_BYTES ? Limits.TEXT_BYTES + " bytes" : Limits.LINES + " lines")
                    + "; keep only the weights");
        }
        return count;
    }

    private void endLine(long at, byte end) {
        requireShortLine(at);
        if (end == '\r') {
            lastReturn = at;
        }
        if (lastReturn != at - 1 || end == '\r') {
            line++;
        }
        lineStart = at + 1;
    }

    private void requireShortLine(long at) {
        if (at - lineStart > Limits.LINE_BYTES) {
            throw InputException.at(
                    file,
                    line,
                    "this line is longer than the limit of " + Limits.LINE_BYTES + " bytes; write one weight a line");
        }
    }
}
