package dev.lintel.library.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.model.internal.text.CsvCells;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes separated values. */
public final class CsvFile {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[^\\n]*");

    private CsvFile() {}

    /** Reads with the separator under which one of the first rows scores best as a header. */
    public static Table read(String text, String name, Place file, ToIntFunction<Table.Row> headerScore) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        char separator = (isDeclared ? declared.group(1) : SEPARATORS)
                .chars()
                .mapToObj(each -> (char) each)
                .max(Comparator.comparingInt(each -> score(body, each, headerScore)))
                .orElseThrow();
        List<Table.Row> rows = new ArrayList<>();
        parse(body, separator, Integer.MAX_VALUE, rows).ifPresent(line -> {
            throw file.at(line).refusal("a cell that opens with a quotation mark is never closed");
        });
        Numerals numerals = separator == ';' ? Numerals.EITHER : Numerals.UNKNOWN;
        return new Table(name, file, rows, numerals);
    }

    /** Where no header is recognised, the widest rows win, so that the message can list the columns. */
    private static int score(String text, char separator, ToIntFunction<Table.Row> headerScore) {
        List<Table.Row> top = new ArrayList<>();
        parse(text, separator, Table.MAX_ROWS_ABOVE_HEADER + 1, top);
        return top.stream()
                .mapToInt(row -> headerScore.applyAsInt(row) * 1000
                        + Math.min(row.cells().size(), 999))
                .max()
                .orElse(0);
    }

    /** Returns the line at which a fault ended the reading. */
    private static OptionalInt parse(String text, char separator, int most, List<Table.Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (rows.size() < most && records.hasNext()) {
                Table.Row row = new Table.Row(
                        line,
                        records.next().stream()
                                .map(Texts::clean)
                                .map(CsvCells::unguarded)
                                .toList());
                if (!row.isBlank()) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return OptionalInt.empty();
        } catch (IOException | UncheckedIOException e) {
            return OptionalInt.of(line);
        }
    }

    /** Writes UTF-8 with a byte-order mark, without which Excel takes it for a code page. The stream stays open. */
    public static void write(List<List<String>> rows, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180);
        for (List<String> row : rows) {
            printer.printRecord(row.stream().map(CsvCells::guarded));
        }
        printer.flush();
    }
}
