package dev.lintel.library.internal.revit;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a Revit shared parameter file. Each group is a set, except where Autodesk's {@code Set.Property} names one. */
public final class SharedParameters {
    private static final Pattern HEADER = Pattern.compile("(?im)^\"?\\*(PARAM|META|GROUP)\"? *\\t");
    private static final Set<String> UNDERSTOOD =
            Set.of("GUID", "NAME", "DATATYPE", "GROUP", "DESCRIPTION", "USERMODIFIABLE");
    private static final Map<String, String> DEFAULTS = Map.of("VISIBLE", "1", "HIDEWHENNOVALUE", "0");

    private SharedParameters() {}

    public static boolean recognises(String head) {
        return HEADER.matcher(head).find();
    }

    public static PropertyLibrary read(String text, Place file) {
        Map<String, List<String>> headers = new HashMap<>();
        Map<String, String> groups = new HashMap<>();
        List<Placed<Map<String, String>>> parameters = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\n")) {
            Place place = file.at(++number);
            List<String> fields = RevitLines.fields(line);
            String kind = fields.get(0).toUpperCase(Locale.ROOT);
            List<String> header = headers.get(kind);
            if (kind.startsWith("*")) {
                headers.put(
                        kind.substring(1),
                        fields.stream()
                                .map(field -> field.toUpperCase(Locale.ROOT))
                                .toList());
            } else if (header != null) {
                Map<String, String> row = new HashMap<>();
                for (int i = 1; i < Math.min(header.size(), fields.size()); i++) {
                    row.put(header.get(i), fields.get(i));
                }
                if (kind.equals("GROUP")) {
                    groups.put(row.getOrDefault("ID", ""), row.getOrDefault("NAME", ""));
                } else if (kind.equals("PARAM")) {
                    parameters.add(new Placed<>(row, place));
                }
            } else if (!kind.startsWith("#") && !fields.stream().allMatch(String::isEmpty)) {
                place.leftOut("no line '*" + kind + "' above names the columns of this line; it was left out");
            }
        }
        return library(parameters, groups, file);
    }

    private static PropertyLibrary library(
            List<Placed<Map<String, String>>> parameters, Map<String, String> groups, Place file) {
        Map<String, List<Placed<PropertyTemplate>>> sets = new LinkedHashMap<>();
        for (Placed<Map<String, String>> parameter : parameters) {
            Map<String, String> row = parameter.value();
            // The exporter finds a type's parameter under this suffix, and writes the property without it.
            String name = row.getOrDefault("NAME", "").replaceFirst("(?<=.)\\[Type]$", "");
            if (name.isEmpty()) {
                parameter.place().leftOut("this parameter has no NAME; it was left out");
                continue;
            }
            String[] parts = name.split("\\.", 2);
            String group = groups.getOrDefault(row.getOrDefault("GROUP", ""), "");
            boolean qualified = parts.length == 2
                    && !parts[0].isBlank()
                    && !parts[1].isBlank()
                    && (name.matches("(Pset|Qto)_.*")
                            || parts[0].equals(group)
                            || typeInDescription(row).isPresent());
            String set = qualified ? parts[0] : group;
            if (set.isEmpty()) {
                parameter
                        .place()
                        .mended("the group of '" + name + "' has no GROUP line; it was put in " + LibraryFault.NO_SET);
            }
            PropertyTemplate property =
                    property(qualified ? parts[1] : name, set.startsWith("Qto_"), row, parameter.place());
            sets.computeIfAbsent(set.isEmpty() ? LibraryFault.NO_SET : set, key -> new ArrayList<>())
                    .add(parameter.with(property));
        }
        if (sets.isEmpty()) {
            throw file.refusal(
                    "this Revit shared parameter file defines no parameter: it has no PARAM line with a NAME");
        }
        PropertyLibrary.Builder library = PropertyLibrary.builder();
        sets.forEach((name, members) -> library.add(SetTemplate.builder(name)
                .type(name.startsWith("Qto_") ? SetType.QTO_TYPEDRIVENOVERRIDE : SetType.NOTDEFINED)
                .properties(Merging.properties(withoutTwins(members), name))
                .build()));
        return library.build();
    }

    /** "Width" and "Width[Type]" are one property, and only their GUIDs must differ. */
    private static List<Placed<PropertyTemplate>> withoutTwins(List<Placed<PropertyTemplate>> members) {
        Set<PropertyTemplate> seen = new HashSet<>();
        return members.stream()
                .filter(member ->
                        seen.add(member.value().toBuilder().globalId(null).build()))
                .toList();
    }

    private static PropertyTemplate property(String name, boolean quantity, Map<String, String> row, Place place) {
        Optional<String> stated = typeInDescription(row);
        String type = stated.orElseGet(() -> RevitLines.dataType(row.getOrDefault("DATATYPE", ""), place));
        String guid = row.getOrDefault("GUID", "");
        PropertyTemplate.Builder property = PropertyTemplate.builder(name)
                .type(RevitLines.kind(type, quantity))
                // A parameter does not say whether the exporter writes its value as one of an enumeration.
                .otherKinds(quantity ? Set.of() : Set.of(TemplateType.P_ENUMERATEDVALUE))
                .measureType(type)
                .typeFamily(stated.isPresent() || type == null ? null : DataTypes.familyOf(type))
                .globalId(GlobalIds.parse(guid).orElse(guid))
                // Revit stores a line break in a description as a character reference.
                .description(
                        stated.isPresent()
                                ? null
                                : row.getOrDefault("DESCRIPTION", "").replace("&#xD&#xA", "\n"))
                .accessState("0".equals(row.get("USERMODIFIABLE")) ? AccessState.READONLY : null);
        row.forEach((column, value) -> {
            if (!column.isEmpty() && !UNDERSTOOD.contains(column) && !value.equals(DEFAULTS.get(column))) {
                property.annotation(column, value);
            }
        });
        return property.build();
    }

    private static Optional<String> typeInDescription(Map<String, String> row) {
        return Optional.ofNullable(row.get("DESCRIPTION"))
                .filter(text -> text.matches("Ifc\\w+"))
                .flatMap(DataTypes::find);
    }
}
