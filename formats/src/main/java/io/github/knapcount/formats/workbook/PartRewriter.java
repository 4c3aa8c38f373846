package io.github.knapcount.formats.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/**
 * Copies the XML of a workbook's parts tag by tag, within the limits, and respells what fastexcel-reader would fail on
 * or misread. No value changes. Bytes are held as Latin-1, which leaves UTF-8 intact. An object serves one workbook.
 */
final class PartRewriter {
    /** Starts the text of a formula whose result is text. The library shows no formula's type. */
    static final String TEXT_RESULT = "T";

    static final String OTHER_RESULT = "N";

    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern DATE_TYPE = Pattern.compile("(\\st\\s*=\\s*[\"'])d");
    private static final int BLOCK = 1 << 16;

    private final String file;
    private int strings;
    private boolean listsStrings;
    private long highestString = -1;
    private boolean awaitsCalculation;
    private boolean pastCellStyles;
    private boolean inRows;
    private String cellType = "";
    private long rowBytes;
    private int rows;

    PartRewriter(String file) {
        this.file = file;
    }

    void copy(PartKind kind, InputStream part, long size, OutputStream out) throws IOException {
        rows = 0;
        inRows = false;
        String rest = "";
        StringBuilder copy = new StringBuilder();
        for (long left = size; left > 0; ) {
            byte[] block = part.readNBytes((int) Math.min(left, BLOCK));
            if (block.length == 0) {
                throw new EOFException();
            }
            left -= block.length;
            String text = rest + new String(block, ISO_8859_1);
            int start = 0;
            for (int end = text.indexOf('<', 1); end > 0; end = text.indexOf('<', start + 1)) {
                copy.append(rewrite(kind, text.substring(start, end)));
                start = end;
            }
            rest = text.substring(start);
            requireShort(rest);
            out.write(copy.toString().getBytes(ISO_8859_1));
            copy.setLength(0);
        }
        out.write(rest.getBytes(ISO_8859_1));
    }

    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** The library would make up empty strings until it has as many as a cell asks for. */
    void requireEveryString() throws ZipException {
        if (highestString >= (listsStrings ? strings : 0)) {
            throw new ZipException("a shared string is missing");
        }
    }

    /** A piece is a tag and the text up to the next tag. */
    private String rewrite(PartKind kind, String piece) {
        requireShort(piece);
        String name = localName(piece);
        return switch (kind) {
            case SHEET -> inSheet(name, piece);
            case STYLES -> inStyles(name, piece);
            case WORKBOOK -> {
                String calculate = name.equals("calcPr") ? attribute(piece, "fullCalcOnLoad") : "";
                awaitsCalculation |= calculate.equals("1") || calculate.equals("true");
                yield piece.replace(STRICT_LINKS, USUAL_LINKS);
            }
            case STRINGS -> {
                strings += name.equals("si") ? 1 : 0;
                WorkbookLimits.require(file, strings, WorkbookLimits.STRINGS, "shared strings");
                yield piece;
            }
            case INDEX -> {
                listsStrings |= name.equals("Override") && piece.contains("sharedStrings+xml");
                yield piece;
            }
            case UNUSED -> piece;
        };
    }

    private String inSheet(String name, String piece) {
        inRows = name.equals("sheetData")
                ? !isEmptyTag(piece)
                : inRows && !(name.isEmpty() && piece.contains("sheetData>"));
        if (!inRows) {
            return piece;
        }
        rowBytes = name.equals("row") ? 0 : rowBytes + piece.length();
        WorkbookLimits.require(file, rowBytes, WorkbookLimits.ROW_BYTES, "unpacked bytes in a row");
        switch (name) {
            case "row" -> WorkbookLimits.require(file, ++rows, WorkbookLimits.ROWS, "rows in a sheet");
            case "c" -> {
                WorkbookLimits.require(file, column(attribute(piece, "r")), WorkbookLimits.COLUMNS, "columns");
                cellType = attribute(piece, "t");
                // The library knows no ISO dates, but hands over the text of an error as it is.
                return cellType.equals("d") ? DATE_TYPE.matcher(piece).replaceFirst("$1e") : piece;
            }
            case "v" -> {
                String index = cellType.equals("s") ? textOf(piece).strip() : "";
                highestString = index.isEmpty() ? highestString : Math.max(highestString, Long.parseLong(index));
            }
            case "f" -> {
                // The library fails to shift some shared formulas, and searches all array formulas for each cell.
                String tag = piece.substring(1, nameEnd(piece));
                String result = cellType.equals("str") || cellType.equals("inlineStr") ? TEXT_RESULT : OTHER_RESULT;
                return "<" + tag + ">" + result + (isEmptyTag(piece) ? "</" + tag + ">" : "");
            }
            default -> {}
        }
        return piece;
    }

    /** A conditional format may reuse the number of a cell's format, and the library would keep the later. */
    private String inStyles(String name, String piece) {
        pastCellStyles |= name.equals("cellXfs");
        return pastCellStyles ? piece.replace("numFmt ", "unused ").replace("numFmt>", "unused>") : piece;
    }

    private void requireShort(String piece) {
        WorkbookLimits.require(file, piece.length(), WorkbookLimits.CELL_BYTES, "bytes in a cell");
    }

    /** Returns the column of an address such as {@code AB7}, from 1. */
    private static long column(String address) {
        long column = 0;
        for (int i = 0; i < address.length() && column <= WorkbookLimits.COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
        }
        return column;
    }

    /** Returns the empty string for anything but a start tag. */
    private static String localName(String piece) {
        int end = nameEnd(piece);
        return piece.charAt(0) == '<' ? piece.substring(Math.max(piece.lastIndexOf(':', end - 1), 0) + 1, end) : "";
    }

    private static int nameEnd(String piece) {
        int end = 1;
        while (end < piece.length()
                && piece.charAt(end) > ' '
                && piece.charAt(end) != '>'
                && piece.charAt(end) != '/') {
            end++;
        }
        return end;
    }

    private static boolean isEmptyTag(String piece) {
        return piece.startsWith("/>", piece.indexOf('>') - 1);
    }

    private static String textOf(String piece) {
        return piece.substring(piece.indexOf('>') + 1);
    }

    /** Returns the empty string if the tag has no such attribute. */
    private static String attribute(String piece, String name) {
        int start = nameEnd(piece);
        for (int equals = piece.indexOf('=', start); equals > 0; equals = piece.indexOf('=', start)) {
            int open = equals + 1;
            while (open < piece.length() - 1 && piece.charAt(open) <= ' ') {
                open++;
            }
            int close = open < piece.length() ? piece.indexOf(piece.charAt(open), open + 1) : -1;
            if (close < 0) {
                break;
            }
            if (piece.substring(start, equals).strip().equals(name)) {
                return piece.substring(open + 1, close);
            }
            start = close + 1;
        }
        return "";
    }
}
