package io.github.knapcount.formats.workbook;

import static io.github.knapcount.formats.workbook.WorkbookBuilder.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.refusal.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><v>5.0999999999999996</v></c>                    | NUMBER 5.1
            <c t="n"><v>9.300000000000001</v></c>               | NUMBER 9.3
            <c><v>0.30000000000000004</v></c>                   | NUMBER 0.30000000000000004
            <c><v>7.0000000000000007E-2</v></c>                 | NUMBER 0.07
            <c><v>9007199254740993</v></c>                      | NUMBER 9007199254740993
            <c><v>1200.0</v></c>                                | NUMBER 1200
            <c><v>1E+300</v></c>                                | NUMBER 1E+300
            <c s="1"><v>43831</v></c>                           | DATE 2020-01-01
            <c s="2"><v>43831.5</v></c>                         | DATE 2020-01-01T12:00
            <c s="3"><v>43831</v></c>                           | DATE 2020-01-01
            <c s="4"><v>0.25</v></c>                            | DATE 06:00
            <c s="5"><v>0.25</v></c>                            | PERCENTAGE 0.25
            <c s="6"><v>1.26</v></c>                            | NUMBER 1.26
            <c t="d"><v>2020-01-01</v></c>                      | DATE 2020-01-01
            <c t="b"><v>1</v></c>                               | WRITTEN TRUE
            <c t="e"><v>#N/A</v></c>                            | ERROR #N/A
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c>               | ERROR #DIV/0!
            <c><f>1-1</f><v>0</v></c>                           | NUMBER 0
            <c><f t="shared" si="7"/><v>3</v></c>               | NUMBER 3
            <c><f t="shared" si="7"/></c>                       | UNCALCULATED =?
            <c><f>1+2</f><v/></c>                               | UNCALCULATED =?
            <c t="str"><f>A9</f></c>                            | UNCALCULATED =?
            <c t="str"><f>A9</f><v>#1 seed</v></c>              | WRITTEN #1 seed
            <c t="s"><v>0</v></c>                               | WRITTEN Zoë & Al
            """)
    void givesTheStoredValueInEverySpelling(String cell, String expected) throws IOException {
        List<UnaryOperator<String>> spellings = List.of(
                xml -> xml,
                xml -> xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
                xml -> xml.contains(" xmlns=")
                        ? xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x=")
                        : xml,
                xml -> xml.replaceAll(" t=\"(\\w+)\"", "\n t = '$1'").replaceAll("<(c|row)\\b", "\n  <$1"));
        for (UnaryOperator<String> spelling : spellings) {
            WorkbookBuilder book = WorkbookBuilder.of(row(cell))
                    .strings("<si><r><t>Zoë_x0020_</t></r><r><t>&amp; Al</t></r></si>")
                    .formats("[$-409]d\\ mmm\\ yyyy;@", 22, 31, "[h]:mm:ss.00", 9, "[Red]0.0\" days\"")
                    .respell(spelling);
            assertThat(cells(book.build(), null)).containsExactly("A1 " + expected);
        }
    }

    @Test
    void countsDatesFrom1904IfTheWorkbookDoes() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(row("<c s=\"1\"><v>42369</v></c>"))
                .formats(14)
                .settings("<workbookPr date1904=\"1\"/>");
        assertThat(cells(book.build(), null)).containsExactly("A1 DATE 2020-01-01");
    }

    @Test
    void aZeroThatAwaitsCalculationIsNoValue() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(row("<c><f>1+2</f><v>0</v></c>", 0))
                .settings("<calcPr calcId=\"124519\" fullCalcOnLoad=\"1\"/>");
        assertThat(cells(book.build(), null)).containsExactly("A1 UNCALCULATED =?", "B1 NUMBER 0");
    }

    @Test
    void placesRowsAndCellsWithOrWithoutAddresses() throws IOException {
        WorkbookBuilder book = WorkbookBuilder.of(
                row(1), "<row/>", "<row r=\"7\"><c r=\"Z7\"><v>2</v></c><c><v>3</v></c></row>", row("<c/>", 4));
        assertThat(cells(book.build(), null))
                .containsExactly("A1 NUMBER 1", "Z7 NUMBER 2", "AA7 NUMBER 3", "B8 NUMBER 4");
    }

    @Test
    void onlySheetsThatShowSomethingAreAQuestion() throws IOException {
        WorkbookBuilder book = new WorkbookBuilder()
                .sheet("Lookup", "hidden", row(1))
                .sheet("Blank", "visible", row("<c s=\"0\"/>"))
                .sheet("Votes", "visible", row(2));
        assertThat(cells(book.build(), null)).containsExactly("A1 NUMBER 2");
        byte[] more = book.sheet("1", "visible", row(3)).build();
        assertRefused(more, "--sheet from 'Lookup' (hidden), 'Votes', '1'");
        assertThat(cells(more, "lookup")).containsExactly("A1 NUMBER 1");
        assertThat(cells(more, "2")).containsExactly("A1 NUMBER 2");
        assertThat(cells(more, "1")).containsExactly("A1 NUMBER 3");
        assertThatThrownBy(() -> cells(more, "Vote")).hasMessageContainingAll("no sheet 'Vote'", "'Votes'");
    }

    @Test
    void damageNeverChangesAValue() throws IOException {
        byte[] whole = WorkbookBuilder.of(row(12), row(34)).build();
        for (int at = 0; at < whole.length; at += 3) {
            assertRefused(Arrays.copyOf(whole, at), "damaged");
            byte[] flipped = whole.clone();
            flipped[at] ^= 2;
            try {
                assertThat(cells(flipped, null)).containsExactly("A1 NUMBER 12", "A2 NUMBER 34");
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("; ");
            }
        }
        assertRefused(
                WorkbookBuilder.of(row("<c t=\"s\"><v>1</v></c>"))
                        .strings("<si/>")
                        .build(),
                "damaged");
    }

    @Test
    void namesOtherArchives() throws IOException {
        assertRefused(WorkbookBuilder.zip(Map.of("mimetype", "", "content.xml", "")), ".ods");
        assertRefused(WorkbookBuilder.zip(Map.of("xl/workbook.bin", "")), ".xlsb");
        assertRefused(WorkbookBuilder.zip(Map.of("weights.csv", "1")), "unpack it");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertRefused(
                WorkbookBuilder.of("<row/>".repeat(WorkbookLimits.ROWS + 1)).build(), "1048576 rows");
        assertRefused(WorkbookBuilder.of(row("<c r=\"ZZZZZZ1\"/>")).build(), "16384 columns");
        assertRefused(WorkbookBuilder.of(row("a".repeat(300_000))).build(), "bytes in a cell");
        assertRefused(
                WorkbookBuilder.of(row(1)).strings("<si/>".repeat(2_000_001)).build(), "2000000 shared strings");
        assertRefused(WorkbookBuilder.of(row(1)).strings(" ".repeat(64_000_000)).build(), "bytes of shared strings");
    }

    private static void assertRefused(byte[] book, String cause) {
        assertThatThrownBy(() -> cells(book, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static List<String> cells(byte[] book, String sheet) throws IOException {
        SheetReader reader = SheetReader.open("f", new ByteArrayInputStream(book), Optional.ofNullable(sheet));
        List<String> found = new ArrayList<>();
        for (SheetRow row = reader.next(); row != null; row = reader.next()) {
            for (int column = 0; column < row.cells().size(); column++) {
                SheetCell cell = row.cells().get(column);
                if (!cell.isEmpty()) {
                    found.add(SheetRow.address(column, row.number()) + " " + cell.type() + " " + cell.text());
                }
            }
        }
        return found;
    }
}
