package io.github.knapcount.formats.workbook;

import io.github.knapcount.formats.refusal.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds the sheet that the user names, or else the only one that shows anything. */
final class SheetChoice {
    private static final int LISTED = 30;

    private SheetChoice() {}

    static Sheet of(String file, List<Sheet> sheets, Optional<String> wanted, Predicate<Sheet> isFilled) {
        if (wanted.isPresent()) {
            return named(file, sheets, wanted.get());
        }
        List<Sheet> filled = sheets.stream().filter(isFilled).toList();
        List<Sheet> shown = filled.stream().filter(SheetChoice::isShown).toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        if (filled.isEmpty()) {
            throw new InputException(file + " contains no weights: every sheet is empty; write one weight per row");
        }
        throw new InputException(file + (shown.isEmpty() ? " has data only in hidden sheets" : " has several sheets")
                + "; choose with --sheet from " + list(filled));
    }

    /** A name comes before a number, since sheets are often named after years. Numbers count the tabs that show. */
    private static Sheet named(String file, List<Sheet> sheets, String wanted) {
        List<Sheet> alike = sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        return alike.stream()
                .filter(sheet -> alike.size() == 1 || sheet.getName().equals(wanted))
                .findFirst()
                .or(() -> wanted.matches("[1-9]\\d{0,5}")
                        ? sheets.stream()
                                .filter(SheetChoice::isShown)
                                .skip(Integer.parseInt(wanted) - 1L)
                                .findFirst()
                        : Optional.empty())
                .orElseThrow(() -> new InputException(file + " has no sheet " + InputException.quote(wanted)
                        + "; choose with --sheet from " + list(sheets)));
    }

    private static boolean isShown(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    private static String list(List<Sheet> sheets) {
        return sheets.stream()
                .limit(LISTED)
                .map(sheet -> InputException.quote(sheet.getName()) + (isShown(sheet) ? "" : " (hidden)"))
                .collect(Collectors.joining(", ", "", sheets.size() > LISTED ? " and more" : ""));
    }
}
