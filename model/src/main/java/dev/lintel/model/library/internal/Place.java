package dev.lintel.model.library.internal;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import java.util.function.Consumer;

/**
 * A line of a file, or a row of a sheet, about which something can be reported.
 *
 * @param sheet the name of the workbook's sheet, or empty
 * @param line 0 for the file as a whole
 */
public record Place(String file, String sheet, int line, Consumer<Diagnostic> report) {
    public Place at(int otherLine) {
        return new Place(file, sheet, otherLine, report);
    }

    public Place in(String otherSheet) {
        return new Place(file, otherSheet, 0, report);
    }

    public void leftOut(String message) {
        report.accept(LibraryFault.LEFT_OUT.at(line, inSheet(message)));
    }

    public void mended(String message) {
        report.accept(LibraryFault.MENDED.at(line, inSheet(message)));
    }

    public void note(String message) {
        report.accept(LibraryFault.NOTE.at(line, inSheet(message)));
    }

    public LintelException refusal(String cause) {
        return refusal(ErrorCode.INVALID_INPUT, cause);
    }

    public LintelException refusal(ErrorCode code, String cause) {
        return LintelException.at(code, file, line, Printable.of(inSheet(cause)));
    }

    /** How a message about the other place refers to this one. */
    public String seenFrom(Place other) {
        if (!file.equals(other.file)) {
            return "in " + file + (line > 0 ? ":" + line : "");
        }
        return "on line " + line + (sheet.equals(other.sheet) ? "" : " of sheet '" + sheet + "'");
    }

    private String inSheet(String message) {
        return sheet.isEmpty() ? message : "sheet '" + sheet + "': " + message;
    }
}
