package io.github.knapcount.formats.workbook;

import static io.github.knapcount.formats.workbook.WorkbookBuilder.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.InstanceFile;
import io.github.knapcount.formats.InstanceFileException;
import io.github.knapcount.formats.InstanceFiles;
import io.github.knapcount.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookFormatTest {
    private static final ReadOptions DETECT = ReadOptions.defaults();

    @Test
    void theRulesForTablesHoldForSheets() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(
                        row("Council"),
                        "<row/>",
                        row("member", "votes", "note"),
                        row("France", 4, "founder"),
                        row("Belgium", "2"),
                        row("Monaco"),
                        row("Total", "<c><f>SUM(B4:B6)</f><v>6</v></c>"))
                .sheet("Other", "visible", row(1));
        ReadOptions data = DETECT.withSheet("Data");
        assertRefused(book, DETECT, "--sheet");
        assertRefused(book, data, "sheet 'Data', cell B6:", "--missing skip");
        assertRefused(book, data.withMissingSkipped(), "row 7:", "--totals skip");
        InstanceFile file = read(book, data.withMissingSkipped().withTotalsSkipped());
        assertThat(weights(file)).containsExactly("4", "2");
        assertThat(file.names()).containsExactly("France", "Belgium");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c s="1"><v>43831</v></c>             | 2020-01-01
            <c t="d"><v>2020-01-01</v></c>        | 2020-01-01
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
            <c t="e"><v>#N/A</v></c>              | #N/A
            <c><f>1+2</f><v></v></c>              | no stored value
            """)
    void refusesACellWithoutANumberByItsAddress(String cell, String cause) {
        WorkbookBuilder first = WorkbookBuilder.of(row("Ann", cell), row("Bob", 2), row("Cy", 3));
        assertRefused(first.formats(14), DETECT, "cell B1:", cause);
        WorkbookBuilder last = WorkbookBuilder.of(row("Bob", 2), row("Cy", 3), row("Ann", cell));
        assertRefused(last.formats(14), DETECT, "cell B3:", cause);
    }

    @Test
    void aColumnOfFormulasWithoutValuesIsNotPassedOver() {
        String formula = "<c><f>A2*2</f></c>";
        assertRefused(WorkbookBuilder.of(row("a", "b"), row(1, formula), row(2, formula)), DETECT, "several columns");
    }

    @Test
    void aStoredNumberHasAPointWhateverTheTextHas() throws IOException {
        assertThat(weights(read(WorkbookBuilder.of(row("2,5"), row(1.234)), DETECT)))
                .containsExactly("2.5", "1.234");
        WorkbookBuilder doubtful = WorkbookBuilder.of(row("1.200"), row(1.234));
        assertRefused(doubtful, DETECT, "cell A1:", "--decimal");
        assertThat(weights(read(doubtful, DETECT.withDecimalMark(',')))).containsExactly("1200", "1.234");
    }

    @Test
    void hiddenRowsAreAQuestion() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(row(1), row(2).replace("<row", "<row hidden=\"1\""), row(4));
        assertRefused(book, DETECT, "row 2:", "--hidden-rows");
        assertThat(weights(read(book, DETECT.withHiddenRowsSkipped()))).containsExactly("1", "4");
        assertThat(weights(read(book, DETECT.withIgnoredLines(2, 2)))).containsExactly("1", "4");
        assertThat(weights(read(book, DETECT.withHiddenRowsKept()))).containsExactly("1", "2", "4");
    }

    @Test
    void aCountryAboveItsRegionsAndStatesIsAQuestion() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(
                row("Area", "<c/>", "Estimate"),
                row("<c/>", "Census", 2017, 2018),
                row("Utopia", 100, 100, 98_765),
                row("North", 60, 60, 60_000),
                row("South", 40, 40, 38_765),
                row(".A", 50, 50, 50_001),
                row(".B", 40, 40, 38_765),
                row(".C", 10, 10, 9999),
                row("Island", 7, 7, 7),
                row("Source: none"),
                row("Note: made up"));
        assertRefused(book, DETECT.withColumn("2018").withIgnoredLines(1, 1), "--ignore-lines 10-11,1 if");
        ReadOptions options = DETECT.withColumn("2018").withIgnoredLines(10, 11);
        assertRefused(book, options, "lines 3-5", "--totals skip");
        assertThat(weights(read(book, options.withTotalsSkipped()))).containsExactly("50001", "38765", "9999", "7");
        assertThat(read(book, options.withTotalsKept()).weights()).hasSize(7);
    }

    @Test
    void refusesWhatDoesNotApply() {
        assertRefused(WorkbookBuilder.of(row(1)), DETECT.withSeparator(';'), "omit --separator");
        assertThatThrownBy(() -> read(new byte[] {'1'}, DETECT.withSheet("a"))).hasMessageContaining("omit --sheet");
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), DETECT))
                .hasMessageContaining("old .xls");
    }

    private static void assertRefused(WorkbookBuilder book, ReadOptions options, String... words) {
        assertThatThrownBy(() -> read(book, options))
                .isInstanceOf(InstanceFileException.class)
                .hasMessageContainingAll(words);
    }

    private static List<String> weights(InstanceFile file) {
        return file.weights().stream()
                .map(weight -> weight.stripTrailingZeros().toPlainString())
                .toList();
    }

    private static InstanceFile read(WorkbookBuilder book, ReadOptions options) throws IOException {
        return read(book.build(), options);
    }

    private static InstanceFile read(byte[] bytes, ReadOptions options) throws IOException {
        return InstanceFiles.read("f", new ByteArrayInputStream(bytes), options);
    }
}
