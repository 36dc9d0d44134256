package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Namespaces;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The literals that a term takes. Many IFC types share one form: IfcLabel and IfcText are both text. */
public enum ValueForm {
    TEXT("text", "string"),
    // JSON has no decimals: JSON-LD reads 900 as an integer, and 914.4 as a double.
    NUMBER("a number", "decimal", "integer", "double"),
    INTEGER("a whole number", "integer"),
    BOOLEAN("true or false", "boolean"),
    DATE("a date", "date"),
    DATE_TIME("a date with a time", "dateTime"),
    TIME("a time of day", "time"),
    DURATION("a duration", "duration"),
    ANY_DATE("a date", "date", "dateTime", "integer"),
    ANY_TIME("a date or a time", "date", "dateTime", "time", "duration", "integer"),
    ANY("a value");

    private static final Map<String, ValueForm> TIMES =
            Map.of("IfcDate", DATE, "IfcDateTime", DATE_TIME, "IfcTime", TIME, "IfcDuration", DURATION);

    private final String words;
    private final List<String> datatypes;

    ValueForm(String words, String... datatypes) {
        this.words = words;
        this.datatypes = Stream.of(datatypes).map(Namespaces.XSD::concat).toList();
    }

    /** @param converted whether numbers are converted, after which a whole number may have a fraction */
    static ValueForm of(PropertyTemplate typing, Schema schema, boolean converted) {
        ValueForm form = typing.typeFamily()
                .map(family -> switch (family) {
                    case TEXT -> TEXT;
                    case NUMBER -> NUMBER;
                    case INTEGER -> INTEGER;
                    case BOOLEAN -> BOOLEAN;
                    case DATE -> ANY_DATE;
                    case TIME -> ANY_TIME;
                })
                .or(() -> typing.measureType().flatMap(schema::type).map(ValueForm::of))
                .orElse(ANY);
        return form == INTEGER && converted ? NUMBER : form;
    }

    private static ValueForm of(NamedType type) {
        if (!(type.base() instanceof Type.Simple simple)) {
            return ANY;
        }
        return switch (simple.primitive()) {
            case STRING -> TIMES.getOrDefault(type.name(), TEXT);
            // A count is a whole number only since IFC 4.3.
            case INTEGER -> type.name().equals("IfcCountMeasure") ? NUMBER : INTEGER;
            case REAL, NUMBER -> NUMBER;
            case BOOLEAN, LOGICAL -> BOOLEAN;
            case BINARY -> ANY;
        };
    }

    /** For messages: "a whole number". */
    public String words() {
        return words;
    }

    /** The IRIs of its datatypes, the usual one first. Empty if it takes any. */
    public List<String> datatypes() {
        return datatypes;
    }

    public boolean isNumeric() {
        return this == NUMBER || this == INTEGER;
    }

    boolean isTemporal() {
        return this != TEXT && this != BOOLEAN && this != ANY && !isNumeric();
    }

    public boolean takes(Node literal) {
        return datatypes.isEmpty() || datatypes.contains(literal.getLiteralDatatypeURI());
    }
}
