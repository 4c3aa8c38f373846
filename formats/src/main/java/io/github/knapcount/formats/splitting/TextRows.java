package io.github.knapcount.formats.splitting;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.table.RowSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Opens a text as rows, split as the user or the text says, or else by the one {@link TextReading} that survives. */
final class TextRows {
    private TextRows() {}

    static RowSource open(String file, InputStream stream, ReadRequest request, NoteTaker notes) throws IOException {
        TableOptions options = request.table();
        TableText text = new TableText(file, stream, options.ignoredLines(), notes);
        TextSample sample = new TextSample(text.firstLines(), request);
        Optional<Separator> said = options.separator().or(sample::declaredSeparator);
        if (said.isPresent()) {
            return said.get() == Separator.BAR && MarkdownRows.fits(sample)
                    ? new MarkdownRows(new TextLines(file, text), sample, notes)
                    : new SeparatedRows(file, text, said.get(), options);
        }
        TextReading reading = TextReading.choose(file, sample);
        if (reading == TextReading.COMMAS) {
            CellEvidence.requireOneKindOfComma(file, sample);
        }
        if (reading == TextReading.ONE_NUMBER_A_LINE && DigitEvidence.commasCouldHavePartedCells(sample)) {
            notes.notice("lines such as "
                    + InputException.quote(sample.dataWith(',').get(0).text())
                    + " were read as one number each; give --separator comma if the commas separate cells");
        }
        return switch (reading) {
            case MARKDOWN -> new MarkdownRows(new TextLines(file, text), sample, notes);
            case PRINTED_LIST -> new PrintedListRows(new TextLines(file, text), sample);
            case ALIGNED_COLUMNS -> new AlignedRows(new TextLines(file, text), sample);
            default -> new SeparatedRows(file, text, reading.separator(), options);
        };
    }
}
