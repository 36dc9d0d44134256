package dev.lintel.rdf.internal.query;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.rdf.internal.write.Worksheets;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.NodeValue;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an answer as an Excel workbook. A value that a typed cell would change is written as text. */
final class ResultWorkbook {
    /** Rows are written in batches, and the first batch decides the widths of the columns. */
    private static final int BATCH = 1000;

    private static final int MAX_DIGITS = 15;

    /** Excel counts a 29 February 1900, so programs disagree about the days before it. */
    private static final LocalDateTime FIRST_DAY = LocalDate.of(1900, 3, 1).atStartOfDay();

    private final Worksheet sheet;
    private final List<Var> variables;
    private final int[] lengths;
    private int row;

    private ResultWorkbook(Worksheet sheet, List<Var> variables) {
        this.sheet = sheet;
        this.variables = variables;
        this.lengths = new int[Math.max(variables.size(), 1)];
    }

    /** The stream stays open. */
    static void write(RowSet rows, OutputStream out) {
        try {
            Workbook workbook = new Workbook(out, "Lintel", null);
            new ResultWorkbook(workbook.newWorksheet("Results"), rows.getResultVars()).addAll(rows);
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addAll(RowSet rows) throws IOException {
        for (int column = 0; column < variables.size(); column++) {
            text(column, variables.get(column).getVarName());
        }
        while (row < BATCH && rows.hasNext()) {
            add(rows.next());
        }
        Worksheets.layOut(sheet, lengths);
        while (rows.hasNext()) {
            if (row % BATCH == 0) {
                sheet.flush();
            }
            add(rows.next());
        }
    }

    private void add(Binding binding) {
        if (++row >= Worksheet.MAX_ROWS) {
            throw tooLarge("the answer has more than the " + (Worksheet.MAX_ROWS - 1) + " rows that a worksheet holds");
        }
        for (int column = 0; column < variables.size(); column++) {
            Node node = binding.get(variables.get(column));
            if (node != null && node.isLiteral()) {
                literal(column, node);
            } else if (node != null) {
                text(column, node.isURI() ? node.getURI() : NodeFmtLib.strNT(node));
            }
        }
    }

    private void literal(int column, Node node) {
        String text = node.getLiteralLexicalForm();
        NodeValue value = node.getLiteral().isWellFormed() ? NodeValue.makeNode(node) : NodeValue.makeString(text);
        Optional<LocalDateTime> moment = moment(value, text);
        lengths[column] = Math.max(lengths[column], text.length());
        if (value.isBoolean()) {
            sheet.value(row, column, value.getBoolean());
        } else if (value.isNumber() && fitsNumberCell(value)) {
            sheet.value(row, column, Double.parseDouble(text));
        } else if (moment.isPresent()) {
            sheet.value(row, column, moment.get());
            sheet.style(row, column)
                    .format(value.isDate() ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else {
            text(column, text);
        }
    }

    /** A cell holds a double, of which Excel keeps 15 digits. That suits a measurement, but not a long serial number. */
    private static boolean fitsNumberCell(NodeValue number) {
        if (number.isInteger()) {
            return new BigDecimal(number.getInteger()).precision() <= MAX_DIGITS;
        }
        double size = Math.abs(number.getDouble());
        boolean isZero = number.isDecimal() ? number.getDecimal().signum() == 0 : size == 0;
        return isZero || (size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE);
    }

    /** Empty for a value with a time zone, which a cell cannot hold. */
    private static Optional<LocalDateTime> moment(NodeValue value, String text) {
        if (!value.isDate() && !value.isDateTime()) {
            return Optional.empty();
        }
        try {
            return Optional.of(value.isDate() ? LocalDate.parse(text).atStartOfDay() : LocalDateTime.parse(text))
                    .filter(moment -> !moment.isBefore(FIRST_DAY) && moment.getYear() <= 9999 && moment.getNano() == 0);
        } catch (DateTimeParseException zoned) {
            return Optional.empty();
        }
    }

    private void text(int column, String text) {
        if (text.length() > Worksheets.MAX_CELL) {
            throw tooLarge("?" + variables.get(column).getVarName() + " in row " + row + " has more than the "
                    + Worksheets.MAX_CELL + " characters that a cell holds");
        }
        lengths[column] = Math.max(lengths[column], text.length());
        Worksheets.text(sheet, row, column, text);
    }

    private static LintelException tooLarge(String cause) {
        return new LintelException(ErrorCode.LIMIT_EXCEEDED, cause + "; write it as CSV");
    }
}
