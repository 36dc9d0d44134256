package dev.lintel.model.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.schema.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Decides which schema reads a file. */
public final class SchemaChoice {
    private static final Pattern RELEASE =
            Pattern.compile("IFC(\\d)(?:[X_./](\\d)(?!\\d))?(?:[/_-]?(RC\\d*|ADD\\d)(?![A-Z]))?");

    private SchemaChoice() {}

    /**
     * The schema named in addresses such as {@code …/ifcXML/IFC4/Add2} or {@code …/IFC4/3/RC1}, spelled as in a STEP
     * header. Returns the first that Lintel can read, or else the first of all. Empty if there is none.
     */
    public static String nameIn(String addresses) {
        List<String> names = RELEASE.matcher(addresses.toUpperCase(Locale.ROOT))
                .results()
                .map(SchemaChoice::name)
                .toList();
        return names.stream()
                .filter(name -> Schema.nearest(name).isPresent())
                .findFirst()
                .orElse(names.isEmpty() ? "" : names.get(0));
    }

    /** The addenda of IFC4 all call themselves IFC4. Those of IFC4X3 have names of their own. */
    private static String name(MatchResult release) {
        String version = "IFC" + release.group(1) + (release.group(2) == null ? "" : "X" + release.group(2));
        String stage = release.group(3);
        return stage != null && (stage.startsWith("RC") || version.equals("IFC4X3")) ? version + "_" + stage : version;
    }

    /** A warning if the file is read with a related schema instead of the one that it names. */
    public static Optional<Diagnostic> substitution(int line, String named, Schema used) {
        return used.name().equalsIgnoreCase(named.strip())
                ? Optional.empty()
                : Optional.of(Fault.SCHEMA_NAME.at(
                        line,
                        "the schema " + named + " was read as " + used + ", the nearest that Lintel has; "
                                + Hint.SCHEMA_SETTING.text() + " overrides this"));
    }

    /** The schema that the options give, else the bundled one nearest to the name that the file gives at this line. */
    public static Schema choose(
            String source, int line, String named, ReadOptions options, Consumer<Diagnostic> report) {
        if (options.schema().isPresent()) {
            return options.schema().get();
        }
        Optional<Schema> nearest = Schema.nearest(named);
        if (nearest.isEmpty()) {
            String cause = named.isBlank() ? "the file names no schema" : "the schema '" + named + "' is not supported";
            throw LintelException.at(
                    ErrorCode.UNKNOWN_SCHEMA,
                    source,
                    line,
                    cause + ". Lintel has " + String.join(", ", Schema.bundledNames())
                            + "; choose one of them, or give an EXPRESS file, with " + Hint.SCHEMA_SETTING.text());
        }
        substitution(line, named, nearest.get()).ifPresent(report);
        return nearest.get();
    }
}
