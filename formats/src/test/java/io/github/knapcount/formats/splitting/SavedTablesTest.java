package io.github.knapcount.formats.splitting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.decoding.BlockStream;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.testkit.seed.Seeds;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTablesTest {
    private static final ReadRequest DETECT = new ReadRequest(Optional.empty(), OptionalInt.empty());

    @Test
    void everyWayOfSavingGivesTheSameItems() throws IOException {
        Random random = new Random(Seeds.of(6));
        for (int trial = 0; trial < 1500; trial++) {
            String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
            boolean unicode = encoding.startsWith("UTF");
            String separator = pick(random, ",", ";", "\t", " ", "|", "");
            String mark = pick(random, ".", ",");
            String grouping =
                    pick(random, "", mark.equals(".") ? "," : ".", "'", " ", "\u00a0", unicode ? "\u2009" : "");
            String minus = pick(random, "-", unicode ? "\u2212" : "-");
            boolean quoteAll = random.nextInt(4) == 0;
            List<String> lines = new ArrayList<>(List.of(pick(random, "", "# a, b; \"c", "Parcels of the day"), ""));
            lines.add(separator.isEmpty() ? "weight" : "name" + separator + "weight");
            List<BigDecimal> weights = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (int item = trial == 0 ? 40_000 : random.nextInt(2, 8); item > 0; item--) {
                BigDecimal weight = BigDecimal.valueOf(random.nextInt() >> random.nextInt(28), 2);
                String number = String.format(Locale.ROOT, "%,.2f", weight)
                        .replace(",", "_")
                        .replace(".", mark)
                        .replace("_", grouping)
                        .replace("-", minus);
                String name = pick(random, "Zoë", "a,b", "c;d", "€ fund", "say \"hi\"", "two\nlines");
                weights.add(weight);
                if (!separator.isEmpty()) {
                    names.add(name);
                }
                lines.add((separator.isEmpty() ? "" : quoted(name, separator, quoteAll) + separator)
                        + quoted(number, separator, quoteAll));
                if (random.nextInt(5) == 0) {
                    lines.add(pick(random, "", "  ", separator, "# note"));
                }
            }
            String text = String.join(pick(random, "\n", "\r\n", "\r"), lines) + pick(random, "", "\n");
            byte[] bytes =
                    ((unicode && random.nextBoolean() ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));
            FileContents contents;
            try {
                contents = read(random.nextBoolean() ? gzip(bytes) : bytes);
            } catch (InputException refusal) {
                throw new AssertionError(text, refusal);
            }
            assertThat(contents.names()).as(text).isEqualTo(names);
            assertThat(contents.instance().size()).as(text).isEqualTo(weights.size());
            for (int item = 0; item < weights.size(); item++) {
                assertThat(contents.instance().weight(item)).isEqualByComparingTo(weights.get(item));
            }
        }
    }

    @Test
    void damageGivesAResultOrAClearError() throws IOException {
        Random random = new Random(Seeds.of(7));
        String alphabet = "0159 \t\n\r,;|.-+e#\"'x\0\033\u2212\u00a0\uffff\u001f";
        for (int trial = 0; trial < 6000; trial++) {
            StringBuilder text = new StringBuilder(pick(
                    random,
                    "name,w\na,1\n\"b\",2.5\n",
                    "T\n\nn;w\na;1.200,5\nTotal;3\n",
                    "4,4,2\n",
                    "1 200\n30\n4 000\n",
                    "sep=;\n#c\n1;a\n",
                    "a b\n1 x\n",
                    "1\n2\n",
                    ""));
            for (int edits = random.nextInt(1, 7); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at, at + random.nextInt(3), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            }
            byte[] bytes = text.toString().getBytes(Charset.forName(pick(random, "UTF-8", "UTF-8", "UTF-16")));
            bytes = trial % 10 == 0 ? gzip(bytes) : bytes;
            if (trial % 4 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                FileContents contents = read(bytes);
                assertThat(contents.names().size()).isIn(0, contents.instance().size());
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith("input")
                        .contains(";")
                        .doesNotContainPattern("\\p{Cc}");
            } catch (RuntimeException defect) {
                throw new AssertionError(Arrays.toString(bytes), defect);
            }
        }
    }

    @Test
    void aLongPlainListMayHoldOtherSpellingsFurtherDown() {
        String start = "1\n".repeat(50_000);
        assertThat(read((start + "\u22122\n1,5\n1.200\n").getBytes(UTF_8))
                        .instance()
                        .totalWeight())
                .isEqualByComparingTo("51199.5");
        assertThatThrownBy(() -> read((start + "1,200\n").getBytes(UTF_8)))
                .hasMessageContainingAll("line 50001", "--decimal");
        assertThatThrownBy(() -> read((start + "1.200\n1,5\n").getBytes(UTF_8))).hasMessageContaining("line 50002");
        assertThatThrownBy(() -> read((start + "#N/A\n").getBytes(UTF_8))).hasMessageContaining("line 50001");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1/2/        @ 1/   @ more items than the limit
            1/2/        @ /    @ limit of 50000000 lines
            1/2/#       @ x    @ limit of 200000000 bytes, from byte 5
            n,w/a,1/"b  @ x/   @ line 3: a quote is unclosed
            n,w/a,1/    @ 1,   @ line 3: this row is past the limit
            1/1e-9999/  @ 1/   @ line 2: because of this weight
            1/2/1e9999/ @ 1/   @ line 3: because of this weight
            w/1e-9999/  @ 1/   @ line 2: because of this weight
            """)
    void anEndlessFileMeetsALimit(String start, String repeated, String message) {
        byte[] block = repeated.replace('/', '\n').repeat(1 << 16).getBytes(UTF_8);
        InputStream endless = new BlockStream() {
            private ByteArrayInputStream current =
                    new ByteArrayInputStream(start.replace('/', '\n').getBytes(UTF_8));

            @Override
            public int read(byte[] target, int offset, int length) {
                current = current.available() == 0 ? new ByteArrayInputStream(block) : current;
                return current.read(target, offset, length);
            }
        };
        assertThatThrownBy(() -> new InstanceReader().read("input", endless, DETECT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void gzipIsReadWholeOrRefused() throws IOException {
        byte[] member = gzip("1\n2\n".getBytes(UTF_8));
        assertThat(read(repeat(member, 3)).instance().size()).isEqualTo(6);
        for (int length = 2; length < member.length; length++) {
            byte[] cut = Arrays.copyOf(member, length);
            assertThatThrownBy(() -> read(cut)).hasMessageContaining("truncated");
        }
        byte[] bomb = repeat(gzip(("#".repeat(999) + "\n").repeat(1000).getBytes(UTF_8)), 200);
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("unpacks past the limit");
    }

    private static byte[] repeat(byte[] bytes, int times) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < times; i++) {
            all.writeBytes(bytes);
        }
        return all.toByteArray();
    }

    private static String quoted(String cell, String separator, boolean always) {
        boolean needed =
                (!separator.isEmpty() && cell.contains(separator)) || cell.contains("\"") || cell.contains("\n");
        return always || needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(bytes);
        }
        return packed.toByteArray();
    }

    private static FileContents read(byte[] bytes) {
        return new InstanceReader().read("input", new ByteArrayInputStream(bytes), DETECT);
    }
}
