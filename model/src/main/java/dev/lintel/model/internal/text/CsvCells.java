package dev.lintel.model.internal.text;

import java.util.regex.Pattern;

/** Stops a spreadsheet from running a text in a CSV file as a formula, by putting an apostrophe before the text. */
public final class CsvCells {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*+[\\t\\r]*+[=+\\-@].");
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private CsvCells() {}

    public static String guarded(String cell) {
        boolean mayBeFormula = !cell.isEmpty() && !Character.isLetterOrDigit(cell.charAt(0));
        return mayBeFormula
                        && FORMULA.matcher(cell).lookingAt()
                        && !NUMBER.matcher(cell).matches()
                ? "'" + cell
                : cell;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
