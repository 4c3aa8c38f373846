package io.github.knapcount.cli;

import io.github.knapcount.api.ResourceLimitException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Standard output whose failures are unchecked, so that they pass through a {@code PrintWriter} and end the run. */
final class StandardOutput extends OutputStream {
    private final OutputStream target = new FileOutputStream(FileDescriptor.out);

    /** The program that read the output has closed the pipe. */
    static final class ReaderGone extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Override
    public void write(int next) {
        write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target.write(bytes, offset, length);
        } catch (IOException failure) {
            String reason = String.valueOf(failure.getMessage());
            if (meansClosedPipe(reason)) {
                throw new ReaderGone();
            }
            throw new ResourceLimitException(
                    "cannot write the result (" + reason + "); check the file or pipe that it is written to");
        }
    }

    /**
     * Java gives no error number, and the system's message depends on the locale. So this breaks a pipe on purpose, to
     * learn the message.
     */
    private static boolean meansClosedPipe(String reason) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (reason.equals(broken.getMessage())) {
                return true;
            }
        }
        // On Windows that pipe is a socket, which fails with another message.
        return reason.startsWith("The pipe ");
    }
}
