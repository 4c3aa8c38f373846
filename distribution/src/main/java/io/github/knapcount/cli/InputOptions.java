package io.github.knapcount.cli;

import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.Purpose;
import io.github.knapcount.formats.contract.ReadRequest;
import io.github.knapcount.formats.contract.SheetOptions;
import io.github.knapcount.formats.contract.TableOptions;
import io.github.knapcount.formats.contract.TableOptions.LineRange;
import io.github.knapcount.formats.contract.TableOptions.Missing;
import io.github.knapcount.formats.contract.TableOptions.Separator;
import io.github.knapcount.formats.contract.VariableLayout;
import io.github.knapcount.formats.detection.InstanceReader;
import io.github.knapcount.formats.number.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The arguments that name a file and say how to read it. */
final class InputOptions {
    private static final Map<String, String> SYMBOLS =
            Map.of(",", "comma", ".", "point", ";", "semicolon", "\t", "tab", "\\t", "tab", "|", "bar", " ", "blank");

    private final Purpose purpose;
    private final InstanceReader reader = new InstanceReader();
    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .paramLabel("FILE")
            .index("0")
            .arity("1")
            .required(true)
            .type(String.class)
            .description("A list of weights, a table, a workbook or a benchmark file. Use - for standard input.")
            .build();
    private final Option format = Option.valued(
            "--format",
            "NAME",
            "The file format: one of " + String.join(", ", reader.formatNames()) + ". Default: detected.");
    private final Option instance =
            Option.valued("--instance", "K", "Which instance to read, counted from 1, if the file contains several.");
    private final Option sheet = Option.valued("--sheet", "NAME", "The workbook's sheet, by name or number.");
    private final Option hiddenRows =
            Option.valued("--hidden-rows", "skip|keep", "Whether to skip or keep a sheet's hidden rows.");

    private final Option column =
            Option.valued("--column", "NAME", "The column with the weights or measurements, by name or number.");
    private final Option nameColumn =
            Option.valued("--name-column", "NAME", "The column of names. Default: the first with text.");
    private final Option separator = Option.valued(
            "--separator", "NAME", "What separates the cells: comma, semicolon, tab, bar (|), blank (spaces) or none.");
    private final Option decimal = Option.valued("--decimal", "point|comma", "The decimal mark. Default: detected.");
    private final Option header = Option.valued("--header", "yes|no", "Whether the first row names the columns.");
    private final Option rowNames = Option.valued(
            "--row-names",
            "yes|no",
            "If the header is one cell shorter than the rows: whether the first column contains row names.");
    private final Option comments = Option.valued("--comments", "yes|no", "Whether # starts a comment.");
    private final Option missing =
            Option.valued("--missing", "skip|zero", "Whether to skip an empty or NA value, or read it as 0.");
    private final Option totals =
            Option.valued("--totals", "skip|keep", "Whether to skip or keep a summary row, such as Total or Mean.");
    private final Option ragged = Option.flag("--ragged", "Allow rows of unequal length.");
    private final Option ignoreLines = Option.valued("--ignore-lines", "LINES", "Lines to leave out, such as 1-3,7.");

    private VariableLayout variables = VariableLayout.ITEMS;

    InputOptions(Purpose purpose) {
        this.purpose = purpose;
    }

    void declare(CommandSpec spec) {
        spec.addPositional(file);
        declareWithoutFile(spec);
    }

    /** Whatever is declared here is also a flag of {@code ablate} and a key of its experiment files. */
    void declareWithoutFile(CommandSpec spec) {
        Option.declare(spec, Topic.DATA, column, nameColumn, sheet, instance);
        Option.declare(
                spec,
                Topic.READING,
                missing,
                totals,
                ignoreLines,
                header,
                separator,
                decimal,
                hiddenRows,
                rowNames,
                comments,
                ragged,
                format);
    }

    FileContents read(Terminal terminal) {
        return read(terminal, request(chosenColumn())).get(0);
    }

    FileContents read(Terminal terminal, VariableLayout layout) {
        if (layout.matrix() && column.isGiven()) {
            throw column.error("contradicts --matrix, which reads every column; give one of them");
        }
        variables = layout;
        return read(terminal);
    }

    FileContents read(String path) {
        return reader.readColumns(path, request(chosenColumn())).get(0);
    }

    private List<List<String>> chosenColumn() {
        return column.isGiven() ? List.of(List.of(column.text())) : List.of();
    }

    /** Returns the file as the user named it. */
    String path() {
        return file.getValue();
    }

    boolean namesColumn() {
        return column.isGiven();
    }

    /** Reads the two columns that an option names, or else one column, with the labels that other columns give the rows. */
    List<FileContents> readMeasurements(Terminal terminal, Option columns, List<String> labels, Purpose design) {
        if (columns.isGiven() && column.isGiven()) {
            throw column.error("names one column, but two are to be read; omit it");
        }
        List<List<String>> values = columns.isGiven() ? pairsIn(columns.text()) : chosenColumn();
        if (columns.isGiven() && values.isEmpty()) {
            throw columns.error("does not name two columns; give them as A,B, by name or by number");
        }
        ReadRequest plain = request(values.stream()
                .map(names -> Stream.concat(names.stream(), labels.stream()).toList())
                .toList());
        return read(
                terminal,
                new ReadRequest(plain.format(), plain.instance(), plain.table(), design, plain.sheet(), labels.size()));
    }

    /** A heading may contain commas, so each comma outside double quotes may be the one between the two names. */
    static List<List<String>> pairsIn(String text) {
        List<List<String>> pairs = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '"' && (quoted || text.indexOf('"', at + 1) >= 0);
            if (text.charAt(at) == ',' && !quoted) {
                pairs.add(List.of(unquoted(text.substring(0, at)), unquoted(text.substring(at + 1))));
            }
        }
        return pairs;
    }

    private static String unquoted(String name) {
        String bare = name.strip();
        return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                ? bare.substring(1, bare.length() - 1).replace("\"\"", "\"")
                : bare;
    }

    private List<FileContents> read(Terminal terminal, ReadRequest options) {
        String path = file.getValue();
        return path.equals("-")
                ? reader.readColumns("standard input", terminal.in(), options)
                : reader.readColumns(path, options);
    }

    private ReadRequest request(List<List<String>> columns) {
        return new ReadRequest(
                format.value(),
                instance.isGiven() ? OptionalInt.of((int) instance.integer(1, Integer.MAX_VALUE)) : OptionalInt.empty(),
                tableOptions(columns),
                purpose,
                new SheetOptions(sheet.value(), choice(hiddenRows, List.of("skip", "keep"), List.of(false, true))));
    }

    private TableOptions tableOptions(List<List<String>> columns) {
        return new TableOptions(
                columns,
                nameColumn.value(),
                choice(
                        separator,
                        List.of("comma", "semicolon", "tab", "bar", "blank", "none"),
                        List.of(
                                Separator.COMMA,
                                Separator.SEMICOLON,
                                Separator.TAB,
                                Separator.BAR,
                                Separator.BLANK,
                                Separator.NONE)),
                choice(decimal, List.of("point", "comma"), List.of(DecimalMark.POINT, DecimalMark.COMMA)),
                choice(header, List.of("yes", "no"), List.of(true, false)),
                choice(rowNames, List.of("yes", "no"), List.of(true, false)),
                choice(comments, List.of("yes", "no"), List.of(true, false)),
                choice(missing, List.of("skip", "zero"), List.of(Missing.SKIP, Missing.ZERO)),
                choice(totals, List.of("skip", "keep"), List.of(false, true)),
                ragged.isOn(),
                ignoreLines.isGiven() ? ignoredLines() : List.of(),
                variables);
    }

    private static <T> Optional<T> choice(Option option, List<String> words, List<T> meanings) {
        if (!option.isGiven()) {
            return Optional.empty();
        }
        int index = words.indexOf(SYMBOLS.getOrDefault(option.text(), option.text()));
        if (index < 0) {
            throw option.error("is not allowed; choose from " + String.join(", ", words));
        }
        return Optional.of(meanings.get(index));
    }

    private List<LineRange> ignoredLines() {
        List<LineRange> ranges = new ArrayList<>();
        for (String part : ignoreLines.text().split(",", -1)) {
            String range = part.strip();
            int dash = range.indexOf('-');
            boolean valid = range.matches("[1-9][0-9]{0,9}(-[0-9]{1,10})?");
            long first = valid ? Long.parseLong(dash < 0 ? range : range.substring(0, dash)) : 1;
            long last = valid ? Long.parseLong(range.substring(dash + 1)) : 0;
            if (last < first) {
                throw ignoreLines.error("is not allowed; give line numbers from 1, such as 1-3,7");
            }
            ranges.add(new LineRange(first, last));
        }
        return ranges;
    }
}
