package io.github.knapcount.formats.decoding;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks the members of a gzip file (RFC 1952). The JDK's stream takes a later header that is cut or damaged for the
 * end of the file, and so drops weights silently.
 */
final class GzipMembers extends BlockStream {
    private static final int BLOCK = 1 << 14;
    private static final int MAGIC_AND_DEFLATE = 0x088b1f;
    private static final int HAS_HEADER_CHECK = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED = 0xe0;

    private final PushbackInputStream packed;
    private final Inflater inflater = new Inflater(/* nowrap= */ true);
    private final CRC32 check = new CRC32();
    private final byte[] block = new byte[BLOCK];
    private int blockLength;
    private boolean ended;

    GzipMembers(InputStream packed) throws IOException {
        this.packed = new PushbackInputStream(packed, BLOCK);
        skipHeader();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (ended) {
                return -1;
            }
            count = inflate(target, offset, length);
            check.update(target, offset, count);
            if (inflater.finished()) {
                endMember();
            } else if (count == 0) {
                blockLength = packed.read(block);
                if (blockLength < 0) {
                    throw new EOFException();
                }
                inflater.setInput(block, 0, blockLength);
            }
        }
        return count;
    }

    private int inflate(byte[] target, int offset, int length) throws ZipException {
        try {
            return inflater.inflate(target, offset, length);
        } catch (DataFormatException damage) {
            throw new ZipException(damage.getMessage());
        }
    }

    private void endMember() throws IOException {
        packed.unread(block, blockLength - inflater.getRemaining(), inflater.getRemaining());
        if (littleEndian(4) != (int) check.getValue() || littleEndian(4) != (int) inflater.getBytesWritten()) {
            throw new ZipException("wrong checksum or length");
        }
        int next = packed.read();
        if (next < 0) {
            ended = true;
            inflater.end();
        } else {
            packed.unread(next);
            inflater.reset();
            check.reset();
            skipHeader();
        }
    }

    private void skipHeader() throws IOException {
        int magic = littleEndian(3);
        int flags = littleEndian(1);
        if (magic != MAGIC_AND_DEFLATE || (flags & RESERVED) != 0) {
            throw new ZipException("no gzip header");
        }
        skipBytes(6);
        skipBytes((flags & HAS_EXTRA) != 0 ? littleEndian(2) : 0);
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= littleEndian(1) == 0 ? 1 : 0;
        }
        skipBytes((flags & HAS_HEADER_CHECK) != 0 ? 2 : 0);
    }

    private void skipBytes(int count) throws IOException {
        if (packed.readNBytes(count).length < count) {
            throw new EOFException();
        }
    }

    private int littleEndian(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            int next = packed.read();
            if (next < 0) {
                throw new EOFException();
            }
            value |= next << (8 * i);
        }
        return value;
    }
}
