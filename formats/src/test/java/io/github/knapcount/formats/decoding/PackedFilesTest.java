package io.github.knapcount.formats.decoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.InstanceFileException;
import io.github.knapcount.formats.InstanceFiles;
import io.github.knapcount.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2"})
    void readsEveryMember(String tool) throws IOException {
        String many = IntStream.range(0, 30_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
        assertThat(read(join(pack(tool, many), pack(tool, ""), pack(tool, "300"), pack(tool, "00\n"))))
                .isEqualTo(IntStream.rangeClosed(0, 30_000).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2"})
    void refusesEveryCutInsideAMember(String tool) throws IOException {
        byte[] first = pack(tool, "1\n2\n");
        byte[] both = join(first, pack(tool, "3\n"));
        for (int length = 4; length < both.length; length++) {
            if (length != first.length) {
                assertRefused(Arrays.copyOf(both, length), "truncated or damaged " + tool);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2"})
    void refusesOtherDataAfterTheEnd(String tool) throws IOException {
        for (String tail : List.of("3\n", "\n", "\0", "a longer line of garbage\n")) {
            assertRefused(join(pack(tool, "1\n2\n"), tail.getBytes(UTF_8)), "after its end");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "xz", "bzip2"})
    void aFlippedBitNeverChangesTheWeights(String tool) throws IOException {
        byte[] packed = pack(tool, "10\n25\n7\n");
        for (int at = 4; at < packed.length; at++) {
            byte[] damaged = packed.clone();
            damaged[at] ^= 4;
            try {
                assertThat(read(damaged)).containsExactly(10, 25, 7);
            } catch (InstanceFileException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xz", "bzip2"})
    void unpacksNoFurtherThanGzip(String tool) throws IOException {
        byte[] member = pack(tool, ("#".repeat(999) + "\n").repeat(1000));
        assertRefused(join(Collections.nCopies(140, member).toArray(byte[][]::new)), "unpacks past the limit");
    }

    @Test
    void passesOverEveryOptionalFieldOfAGzipHeader() throws IOException {
        byte[] plain = pack("gzip", "1\n2\n");
        byte[] header = Arrays.copyOf(plain, 10);
        header[3] = 2 | 4 | 8 | 16;
        byte[] member =
                join(header, "\2\0abname\0remark\0cc".getBytes(UTF_8), Arrays.copyOfRange(plain, 10, plain.length));
        assertThat(read(join(member, member))).containsExactly(1, 2, 1, 2);
    }

    @Test
    void refusesAnXzDictionaryTooLargeForTheHeap() throws IOException {
        byte[] packed = pack("xz", "1\n2\n");
        // The block header fills bytes 12 to 19, and its checksum follows. 37 stands for 1.5 GB.
        packed[16] = 37;
        CRC32 check = new CRC32();
        check.update(packed, 12, 8);
        ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) check.getValue());
        assertRefused(packed, "xz dictionary of 1536 MB");
    }

    @Test
    void namesAPackingThatItCannotUndo() {
        assertRefused(new byte[] {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 1}, "zstd");
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(InstanceFileException.class)
                .hasMessageContaining(cause);
    }

    private static List<Integer> read(byte[] bytes) throws IOException {
        return InstanceFiles.read("f", new ByteArrayInputStream(bytes), ReadOptions.defaults()).weights().stream()
                .map(BigDecimal::intValueExact)
                .toList();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] pack(String tool, String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = switch (tool) {
            case "xz" -> new XZOutputStream(packed, new LZMA2Options(0));
            case "bzip2" -> new BZip2CompressorOutputStream(packed, 1);
            default -> new GZIPOutputStream(packed);
        }) {
            stream.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
