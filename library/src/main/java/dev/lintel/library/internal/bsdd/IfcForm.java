package dev.lintel.library.internal.bsdd;

import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A last line in a property's description that says how models hold the property, such as {@code In IFC: Width is Q_LENGTH}.
 * bSDD has no field for a quantity, a table, a measure type or a name that is not a code, and without them a model would
 * fail the dictionary that was extracted from it.
 */
public final class IfcForm {
    private static final String ANY_TYPE = "IfcValue";
    private static final Pattern LINE = Pattern.compile(
            "(?sm)^In IFC: (\\S.{0,999}?) is ([PQ]_[A-Z]++(?: or [PQ]_[A-Z]++){0,20})(?: of (Ifc\\w++)(?: or (any [a-z ]++))?)?\\z");

    private IfcForm() {}

    public static String line(PropertyTemplate property) {
        boolean hasValues =
                property.kinds().stream().anyMatch(kind -> kind.name().endsWith("VALUE"));
        return "In IFC: " + property.name() + " is "
                + property.kinds().stream().map(TemplateType::name).collect(Collectors.joining(" or "))
                + (hasValues ? " of " + property.measureType().orElse(ANY_TYPE) : "")
                + property.typeFamily().map(family -> " or " + family.words()).orElse("");
    }

    /** The template with what the description's line says, if it has one. */
    static PropertyTemplate.Builder applied(PropertyTemplate.Builder template, String description) {
        Matcher line = LINE.matcher(description);
        if (!line.find()) {
            return template;
        }
        List<TemplateType> kinds = Stream.of(line.group(2).split(" or "))
                .flatMap(kind -> TemplateType.named(kind).stream())
                .toList();
        return template.name(line.group(1))
                .type(kinds.isEmpty() ? null : kinds.get(0))
                .otherKinds(Set.copyOf(kinds))
                .measureType(line.group(3))
                .typeFamily(Optional.ofNullable(line.group(4))
                        .flatMap(TypeFamily::of)
                        .orElse(null));
    }
}
