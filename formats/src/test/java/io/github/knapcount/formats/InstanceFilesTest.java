package io.github.knapcount.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceFilesTest {
    private static final ReadOptions DETECT = ReadOptions.defaults();

    @TempDir
    Path folder;

    @Test
    void aTableNeedsACapacity() throws IOException {
        InstanceFile file = read("name,kg\ntent,2.5\nstove,1\n", DETECT);
        assertThat(file.weights()).hasToString("[2.5, 1.0]");
        assertThat(file.names()).containsExactly("tent", "stove");
        assertThat(file.heading()).contains("kg");
        assertThat(file.capacity()).isEmpty();
        assertThat(file).hasToString("input (table): 2 items, no capacity");
        assertThat(file.instance(BigDecimal.TEN).capacity()).isEqualTo("10");
        assertThatIllegalStateException().isThrownBy(file::instance).withMessageContaining("no capacity");
        assertThatIllegalStateException().isThrownBy(file::equality);
    }

    @Test
    void aBenchmarkBringsItsCapacity() throws IOException {
        InstanceFile file = read("2 7\n10 3\n20 5\n", DETECT);
        assertThat(file).hasToString("input (pisinger): 2 items, sum at most 7");
        assertThat(file.instance().capacity()).isEqualTo("7");
        assertThat(file.instance(BigDecimal.ONE).capacity()).isEqualTo("1");
    }

    @Test
    void anEqualityIsNoOrdinaryInstance() throws IOException {
        InstanceFile file = read("+2 x1 +3 x2 = 5;\n", DETECT);
        assertThat(file.isEquality()).isTrue();
        assertThat(file).hasToString("input (opb): 2 items, sum exactly 5");
        assertThat(file.equality().capacity()).isEqualTo("5");
        assertThatIllegalStateException().isThrownBy(file::instance).withMessageContaining("countEqual");
        assertThatIllegalStateException().isThrownBy(() -> file.instance(BigDecimal.ONE));
    }

    @Test
    void aConstraintKeepsItsOwnCapacity() throws IOException {
        InstanceFile file = read("+2 x1 +3 x2 >= 3;\n", DETECT);
        assertThat(file.weights()).hasToString("[-2, -3]");
        assertThat(file.instance().capacity()).isEqualTo("-3");
        assertThatIllegalStateException().isThrownBy(() -> file.instance(BigDecimal.ONE));
        assertThatIllegalStateException().isThrownBy(file::equality);
    }

    @Test
    void everyOptionSurvivesTheNext() throws IOException {
        ReadOptions options = DETECT.withFormat("table")
                .withInstance(1)
                .withColumn("kg")
                .withNameColumn("id")
                .withSeparator(';')
                .withDecimalMark(',')
                .withHeader(true)
                .withComments(false)
                .withMissingSkipped()
                .withTotalsSkipped()
                .withRaggedRows()
                .withIgnoredLines(1, 1)
                .withIgnoredLines(4, 4);
        String text = "junk\nid;kg;eur\n#a;1,5;3\nb;9;9\nc;NA;1\nd;2\nTotal;3,5;4\n";
        assertThat(read(text, options).names()).containsExactly("#a", "d");
        assertThat(read(text, options.withMissingAsZero().withTotalsKept()).weights())
                .hasToString("[1.5, 0.0, 2.0, 3.5]");
        assertThat(options)
                .hasToString("ReadOptions[format=table, instance=1, column=kg, name-column=id, separator=semicolon,"
                        + " decimal=comma, header=yes, comments=no, missing=skip, totals=skip, ragged,"
                        + " ignore-lines=1-1, ignore-lines=4-4]")
                .isEqualTo(options.withHeader(true))
                .hasSameHashCodeAs(options.withHeader(true))
                .isNotEqualTo(options.withHeader(false));
        assertThat(DETECT).hasToString("ReadOptions[]");
        assertThat(read("kg,eur\n1,7,3\n2,9,4\n", DETECT.withRowNames(true).withColumn("kg"))
                        .weights())
                .hasToString("[7, 9]");
        assertThat(read("1 200\n3 400\n", DETECT.withoutSeparator()).weights()).hasToString("[1200, 3400]");
    }

    @Test
    void refusesABadOptionAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> DETECT.withFormat("xml"));
        assertThatIllegalArgumentException().isThrownBy(() -> DETECT.withInstance(0));
        assertThatIllegalArgumentException().isThrownBy(() -> DETECT.withSeparator(':'));
        assertThatIllegalArgumentException().isThrownBy(() -> DETECT.withDecimalMark(';'));
        assertThatIllegalArgumentException().isThrownBy(() -> DETECT.withIgnoredLines(3, 2));
    }

    @Test
    void failsWithExportedTypes() {
        assertThatThrownBy(() -> read("kg,eur\n1,2\n3,4\n", DETECT))
                .isInstanceOf(InstanceFileException.class)
                .hasMessageContaining("input, line 1")
                .hasNoCause();
        assertThatThrownBy(() -> InstanceFiles.read(folder.resolve("absent"))).isInstanceOf(NoSuchFileException.class);
        IOException failure = new IOException("the disk is gone");
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw failure;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                throw failure;
            }
        };
        assertThatThrownBy(() -> InstanceFiles.read("input", failing, DETECT))
                .isInstanceOf(InstanceFileException.class)
                .hasCause(failure);
    }

    @Test
    void readsFromAnyFileSystem() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("data.zip"), Map.of("create", "true"))) {
            Path list = Files.writeString(zip.getPath("weights.txt"), "3\n4\n");
            assertThat(InstanceFiles.read(list).weights()).hasToString("[3, 4]");
        }
    }

    private static InstanceFile read(String text, ReadOptions options) throws IOException {
        InputStream stream = new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public void close() {
                throw new AssertionError("the caller's stream was closed");
            }
        };
        return InstanceFiles.read("input", stream, options);
    }
}
