package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.table.TableReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads one sheet as a table. This class names no type of a library, so it can say that one is missing. */
public final class WorkbookFormat {
    private WorkbookFormat() {}

    public static List<FileContents> read(String file, InputStream zip, ReadRequest request) throws IOException {
        SheetReader sheet;
        try {
            sheet = SheetReader.open(file, zip, request.sheet().name());
        } catch (NoClassDefFoundError absent) {
            throw new InputException(
                    file + " is a workbook or a zip archive, which needs the library org.dhatim:fastexcel-reader and"
                            + " its dependencies; add them, or save it as CSV",
                    absent);
        }
        request.chooseInstance(file, 1);
        refuseIf(file, !List.of("table", "list").contains(request.format().orElse("table")), "--format");
        refuseIf(file, request.table().separator().isPresent(), "--separator");
        refuseIf(file, request.table().rowNames().orElse(false), "--row-names");
        NoteTaker notes = new NoteTaker();
        return TableReader.read(new SheetTable(file, sheet, request, notes), request, notes);
    }

    private static void refuseIf(String file, boolean isGiven, String flag) {
        if (isGiven) {
            throw new InputException(file + " is a workbook, whose cells are already in columns; omit " + flag);
        }
    }
}
