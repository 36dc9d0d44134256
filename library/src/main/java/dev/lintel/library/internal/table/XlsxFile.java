package dev.lintel.library.internal.table;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TextFile;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.rdf.internal.write.Worksheets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads and writes Excel workbooks. */
public final class XlsxFile {
    /** The most characters that Excel takes in a cell. */
    public static final int MAX_CELL = Worksheets.MAX_CELL;

    private static final int MAX_CELLS = 20_000_000;
    /** ECMA-376, part 1, 22.9.2.19: how a cell holds a character that XML cannot. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The parts of a number format that are shown as they are, or that choose a colour or a locale. */
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]");

    private XlsxFile() {}

    /** Whether the file is a workbook. Refuses other kinds of spreadsheet, and one that unpacks to too much. */
    public static boolean recognises(byte[] bytes, Place file) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("d0cf11e0")) {
            throw file.refusal(
                    ErrorCode.UNSUPPORTED,
                    "this is an old (.xls) or password-protected workbook; save it as plain .xlsx");
        }
        if (!start.equals("504b0304")) {
            return false;
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw file.refusal(
                        ErrorCode.UNSUPPORTED,
                        "OpenDocument and binary workbooks cannot be read; save this one as .xlsx or .csv");
            }
            boolean isWorkbook = zip.getEntry("[Content_Types].xml") != null;
            if (isWorkbook) {
                checkSize(zip, file);
            }
            return isWorkbook;
        } catch (IOException e) {
            throw file.refusal("the workbook or archive is damaged or cut short");
        }
    }

    private static void checkSize(ZipFile zip, Place file) throws IOException {
        long left = TextFile.MAX_BYTES;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = in.read(buffer)) {
                    left -= count;
                    if (left < 0) {
                        throw TextFile.tooLarge(file);
                    }
                }
            }
        }
    }

    /** The sheets in order. A formula gives the value that was stored with it. */
    public static List<Table> read(byte[] bytes, Place file) {
        List<Table> tables = new ArrayList<>();
        long cells = 0;
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                Place place = file.in(sheet.getName());
                List<Table.Row> rows = new ArrayList<>();
                try (Stream<Row> stream = sheet.openStream()) {
                    for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                        Row row = each.next();
                        cells += row.getCellCount();
                        if (cells > MAX_CELLS) {
                            throw place.refusal(
                                    ErrorCode.LIMIT_EXCEEDED, "a workbook may have at most " + MAX_CELLS + " cells");
                        }
                        Place at = place.at(row.getRowNum());
                        rows.add(new Table.Row(
                                row.getRowNum(),
                                row.stream().map(cell -> text(cell, at)).toList()));
                    }
                }
                rows.removeIf(Table.Row::isBlank);
                tables.add(new Table(sheet.getName(), place, rows, Numerals.UNKNOWN));
            }
        } catch (LintelException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The parser throws all sorts of exceptions on a damaged part.
            throw file.refusal("this cannot be read as an XLSX workbook: " + e.getMessage());
        }
        return tables;
    }

    private static String text(@Nullable Cell cell, Place place) {
        if (cell == null) {
            return "";
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && cell.getRawValue() == null)) {
            place.leftOut("the formula in " + cell.getAddress() + " has no value" + (raw.isEmpty() ? "" : " but " + raw)
                    + "; it was left out");
            return "";
        }
        if (cell.getValue() instanceof BigDecimal && isDate(cell)) {
            LocalDateTime time = cell.asDate();
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.withNano(0).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // Excel stores 0.1 as 0.10000000000000001, and shows 15 digits.
            boolean percent = isPercentage(cell);
            BigDecimal shown = number.scaleByPowerOfTen(percent ? 2 : 0)
                    .round(new MathContext(15))
                    .stripTrailingZeros();
            return (Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString()) + (percent ? "%" : "");
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth.toString();
        }
        String text = cell.getValue() instanceof String string ? string : raw;
        return Texts.clean(ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    /** Excel stores a typed date as a number of days. The formats 14 to 17 and 22 are its built-in dates. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = NOT_A_CODE
                .matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        return cell.getType() == CellType.NUMBER
                && ((id != null && ((id >= 14 && id <= 17) || id == 22))
                        || format.matches("(?i)[^0#]*(yy|dd|d\\W+m|m\\W+d)[^0#]*"));
    }

    /** Excel stores a typed 100% as 1. The formats 9 and 10 are its built-in percentages (ECMA-376, part 1, 18.8.30). */
    private static boolean isPercentage(Cell cell) {
        Integer id = cell.getDataFormatId();
        return (id != null && (id == 9 || id == 10))
                || Objects.toString(cell.getDataFormatString(), "").matches("[0#.,]+ ?%");
    }

    /** Writes sheets of text cells, the first row of each as its header. The stream stays open. */
    public static void write(Map<String, List<List<String>>> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Lintel", null);
        for (Map.Entry<String, List<List<String>>> entry : sheets.entrySet()) {
            Worksheet sheet = workbook.newWorksheet(entry.getKey());
            List<List<String>> rows = entry.getValue();
            int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(1)];
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (!cell.isEmpty()) {
                        widths[column] = Math.max(widths[column], cell.length());
                        Worksheets.text(sheet, row, column, cell);
                    }
                }
            }
            Worksheets.layOut(sheet, widths);
        }
        workbook.finish();
    }
}
