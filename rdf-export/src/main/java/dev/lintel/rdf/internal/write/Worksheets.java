package dev.lintel.rdf.internal.write;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;

/** What all workbooks that Lintel writes have in common. */
public final class Worksheets {
    /** The most characters that Excel takes in a cell. */
    public static final int MAX_CELL = 32_767;

    private static final int MAX_WIDTH = 50;

    /** ECMA-376, part 1, 22.9.2.19: how a cell holds a character that XML cannot. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private Worksheets() {}

    /** A text cell, which no spreadsheet takes for a number or a formula. */
    public static void text(Worksheet sheet, int row, int column, String text) {
        HexFormat hex = HexFormat.of().withUpperCase();
        sheet.value(
                row,
                column,
                TO_ESCAPE
                        .matcher(text)
                        .replaceAll(
                                match -> "_x" + hex.toHexDigits(match.group().charAt(0)) + "_"));
    }

    /** Makes the first row a header that stays in view, and fits each column to the length of its longest text. */
    public static void layOut(Worksheet sheet, int[] lengths) {
        for (int column = 0; column < lengths.length; column++) {
            sheet.width(column, Math.min(lengths[column] + 3, MAX_WIDTH));
        }
        sheet.range(0, 0, 0, lengths.length - 1)
                .style()
                .bold()
                .fillColor("E7ECF2")
                .set();
        sheet.freezePane(0, 1);
    }
}
