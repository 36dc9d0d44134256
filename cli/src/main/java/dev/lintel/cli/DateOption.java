package dev.lintel.cli;

import dev.lintel.model.LintelException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The day for which applied values are computed. */
final class DateOption {
    @Option(
            names = "--on",
            paramLabel = "DATE",
            description =
                    "Compute costs from the values that apply on this day, such as 2026-01-31. Default: from all.")
    private @Nullable String text;

    @Nullable
    LocalDate day() {
        try {
            return text == null ? null : LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new LintelException("--on takes a date such as 2026-01-31, not '" + text + "'", e);
        }
    }
}
