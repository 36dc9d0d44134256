package dev.lintel.library.internal.revit;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the text file that configures user-defined property sets for Revit's IFC exporter. */
public final class UserDefinedSets {
    private static final String KEYWORD = "PropertySet:";
    private static final Pattern SET_LINE = Pattern.compile("(?im)^[# \\t\"]*+PropertySet:[\"\\t ]");
    private static final Map<String, TemplateType> PREFIXES = Map.of(
            "singlevalue", TemplateType.P_SINGLEVALUE,
            "listvalue", TemplateType.P_LISTVALUE,
            "boundedvalue", TemplateType.P_BOUNDEDVALUE,
            "tablevalue", TemplateType.P_TABLEVALUE);

    /** The block of this name fills attributes such as Description, and is not written as a set. */
    private static final String ATTRIBUTES = "Attribute Mapping";

    /** IFC2X3 has no types for these, so the exporter gives them the sets that are for every type. */
    private static final String WITHOUT_TYPES = "IfcFooting,IfcPile,IfcRamp,IfcRoof,IfcStair";

    private UserDefinedSets() {}

    public static boolean recognises(String head) {
        return SET_LINE.matcher(head).find();
    }

    public static PropertyLibrary read(String text, Place file) {
        List<Placed<SetTemplate>> sets = new ArrayList<>();
        List<List<Placed<PropertyTemplate>>> members = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\n")) {
            Place place = file.at(++number);
            // Revit counts repeated tabs as one.
            List<String> fields = RevitLines.fields(line).stream()
                    .filter(field -> !field.isEmpty())
                    .toList();
            if (fields.isEmpty() || fields.get(0).startsWith("#")) {
                continue;
            }
            if (fields.get(0).regionMatches(true, 0, KEYWORD, 0, KEYWORD.length())) {
                sets.add(new Placed<>(set(fields, place), place));
                members.add(new ArrayList<>());
            } else if (sets.isEmpty()) {
                place.leftOut("this line comes before the first '" + KEYWORD + "' line; it was left out");
            } else if (fields.size() < 2) {
                place.leftOut("a property needs a name, a tab and a data type; '" + fields.get(0) + "' was left out");
            } else {
                members.get(sets.size() - 1)
                        .add(new Placed<>(
                                property(
                                        fields,
                                        sets.get(sets.size() - 1).value().isQuantitySet(),
                                        place),
                                place));
            }
        }
        if (sets.isEmpty()) {
            throw file.refusal("this Revit file defines no property set: every '" + KEYWORD + "' line is a comment");
        }
        for (int i = 0; i < sets.size(); i++) {
            SetTemplate set = sets.get(i).value();
            sets.set(
                    i,
                    sets.get(i)
                            .with(set.toBuilder()
                                    .properties(Merging.properties(members.get(i), set.name()))
                                    .build()));
        }
        noteRepeats(sets, members);
        for (Placed<SetTemplate> set : List.copyOf(sets)) {
            if (set.value().name().equalsIgnoreCase(ATTRIBUTES)) {
                set.place().note("'" + ATTRIBUTES + "' fills attributes and is not a set; it was skipped");
                sets.remove(set);
            }
        }
        if (sets.isEmpty()) {
            throw file.refusal("this Revit file defines no property set: it only maps attributes");
        }
        return PropertyLibrary.builder().sets(Merging.sets(sets)).build();
    }

    private static void noteRepeats(List<Placed<SetTemplate>> sets, List<List<Placed<PropertyTemplate>>> members) {
        Set<String> setNames = new HashSet<>();
        for (int i = 0; i < sets.size(); i++) {
            if (!setNames.add(sets.get(i).value().name())) {
                sets.get(i)
                        .place()
                        .note("'" + sets.get(i).value().name()
                                + "' is defined again; it is one set, with the entities and properties of both");
            }
            Set<PropertyTemplate> seen = new HashSet<>();
            members.get(i).stream()
                    .filter(member -> !seen.add(member.value()))
                    .forEach(member ->
                            member.place().note("'" + member.value().name() + "' is listed again; it counts once"));
        }
    }

    private static SetTemplate set(List<String> line, Place place) {
        List<String> fields = new ArrayList<>(line);
        fields.set(0, fields.get(0).substring(KEYWORD.length()).strip());
        fields.remove("");
        if (fields.size() < 2) {
            throw place.refusal(
                    "'" + KEYWORD + "' must be followed by a name, I or T, and the entities, with tabs between them");
        }
        String entities = fields.stream()
                .skip(2)
                .flatMap(field -> Stream.of(field.split("[,; ]+")))
                .map(word -> word.replace('.', '/'))
                .map(word -> DataTypes.entity(word).orElse(word))
                .map(entity -> entity.matches("IfcElementType|IfcTypeProduct|IfcTypeObject")
                        ? entity + "," + WITHOUT_TYPES
                        : entity)
                .collect(Collectors.joining(","));
        // The exporter goes by the entities alone, whether the line says I or T.
        boolean quantities = fields.get(1).regionMatches(true, 0, "Qto_", 0, 4);
        return SetTemplate.builder(fields.get(0))
                .type(quantities ? SetType.QTO_TYPEDRIVENOVERRIDE : SetType.NOTDEFINED)
                .applicableEntity(entities)
                .build();
    }

    private static PropertyTemplate property(List<String> fields, boolean quantity, Place place) {
        String[] prefixed = fields.get(1).split("\\.", 2);
        TemplateType kind =
                prefixed.length == 2 ? PREFIXES.get(TypedWords.key(prefixed[0]).replaceFirst("^property", "")) : null;
        String types = kind == null ? fields.get(1) : prefixed[1];
        String[] columns = kind == TemplateType.P_TABLEVALUE ? types.split("/", 2) : new String[] {types};
        String values = RevitLines.dataType(columns[0], place);
        // In A/B, A is the type of a table's defined values and B that of its defining values, which are texts if B is
        // missing.
        boolean table = kind == TemplateType.P_TABLEVALUE;
        String type = table ? RevitLines.dataType(columns.length > 1 ? columns[1] : "Text", place) : values;
        return PropertyTemplate.builder(fields.get(0))
                .type(kind == null || quantity ? RevitLines.kind(type, quantity) : kind)
                // The exporter writes a single value for a line that names a Revit parameter, whatever its prefix.
                .otherKinds(
                        kind != null && !quantity && fields.size() > 2 ? Set.of(TemplateType.P_SINGLEVALUE) : Set.of())
                .measureType(type)
                .secondaryMeasureType(table ? values : null)
                .annotation("Revit parameter", String.join("; ", fields.subList(2, fields.size())))
                .build();
    }
}
