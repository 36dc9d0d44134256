package dev.lintel.library.internal.revit;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Revit's two tab-separated files have in common. */
final class RevitLines {
    private static final Pattern DISCIPLINE = Pattern.compile("(?i)^(HVAC|PIPING|PIPE|ELECTRICAL|STRUCTURAL)_");

    private RevitLines() {}

    /** The fields, without the quotes that a spreadsheet puts around some when it saves the file. */
    static List<String> fields(String line) {
        return Stream.of(line.split("\t", -1))
                .map(Texts::clean)
                .map(field -> field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
                        ? Texts.clean(field.substring(1, field.length() - 1).replace("\"\"", "\""))
                        : field)
                .toList();
    }

    /** Null for a quantity whose type does not say which it is: the exporter chooses one for a plain number. */
    static @Nullable TemplateType kind(@Nullable String dataType, boolean quantity) {
        TemplateType kind = DataTypes.kindOf(dataType, quantity);
        return quantity && (!kind.isQuantity() || kind == TemplateType.Q_NUMBER) ? null : kind;
    }

    /** The IFC type of one of Revit's, such as {@code ElectricalVoltage} or {@code HVAC_TEMPERATURE}. */
    static @Nullable String dataType(String word, Place place) {
        String plain = DISCIPLINE.matcher(word).replaceFirst("");
        return switch (TypedWords.key(plain)) {
            // Revit's time is a duration, where IfcTime is a time of day.
            case "time", "timeinterval", "period" -> "IfcTimeMeasure";
            case "colortemperature" -> "IfcReal";
            case "numeric" -> "IfcNumericMeasure";
            default -> DataTypes.find(plain).orElseGet(() -> DataTypes.resolve(word, place));
        };
    }
}
