package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Placed;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes properties of the rows of one set. */
final class PropertyRows {
    private static final Pattern BOUND = Pattern.compile("(?s)([<>]=?|[≤≥])?\\s*(.*)");
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "n/a", "none");
    private static final Pattern SEVERAL_COMMAS = Pattern.compile(",[^, ]++,[^ ]");

    private final Function<String, Unit> units;
    private final boolean quantities;

    /** The rows of one property: those that define it, those about its allowed values, and those of its members. */
    private record Group(String name, List<SheetRow> own, List<SheetRow> values, List<SheetRow> members) {
        Group(String name) {
            this(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** @param quantities whether the set is one of quantities, whose kinds then follow from their data types */
    PropertyRows(Function<String, Unit> units, boolean quantities) {
        this.units = units;
        this.quantities = quantities;
    }

    /** The properties at one depth below the set. Each row names a property. */
    List<PropertyTemplate> properties(List<SheetRow> rows, int depth, String owner) {
        Map<List<String>, Group> groups = new LinkedHashMap<>();
        Map<String, Group> latest = new HashMap<>();
        for (SheetRow row : rows) {
            List<String> parents = Cells.barred(row.get(Subject.PARENT, Field.NAME));
            if (parents.size() > LibraryFault.MAX_DEPTH) {
                throw row.place()
                        .refusal(
                                ErrorCode.LIMIT_EXCEEDED,
                                "complex properties may be nested at most " + LibraryFault.MAX_DEPTH + " deep");
            }
            if (parents.size() > depth) {
                latest.computeIfAbsent(
                                parents.get(depth),
                                name -> groups.computeIfAbsent(List.of(name, ""), key -> new Group(name)))
                        .members()
                        .add(row);
            } else {
                String name = row.get(Field.NAME);
                Group group = groups.computeIfAbsent(List.of(name, row.get(Field.REPEAT)), key -> new Group(name));
                latest.put(name, group);
                (row.get(Field.VALUE).isEmpty() ? group.own() : group.values()).add(row);
            }
        }
        List<PropertyTemplate> properties = new ArrayList<>();
        for (Group group : groups.values()) {
            if (group.own().isEmpty()) {
                group.values()
                        .forEach(row -> row.place()
                                .leftOut("no row defines '" + group.name() + "'; this value of it was left out"));
            }
            if (!group.own().isEmpty() || !group.members().isEmpty()) {
                properties.add(property(group, depth, owner));
            }
        }
        return properties;
    }

    private PropertyTemplate property(Group group, int depth, String owner) {
        List<PropertyTemplate> members = properties(group.members(), depth + 1, owner + "/" + group.name());
        List<Placed<PropertyTemplate>> definitions = new ArrayList<>();
        List<List<String>> lists =
                group.own().stream().map(PropertyRows::values).toList();
        // Some sheets repeat a property, with one of its allowed values on each row.
        List<String> pooled = lists.stream().allMatch(list -> list.size() == 1)
                ? lists.stream().flatMap(List::stream).distinct().toList()
                : null;
        for (int i = 0; i < lists.size(); i++) {
            SheetRow row = group.own().get(i);
            List<String> values = pooled == null ? lists.get(i) : i == 0 ? pooled : List.of();
            PropertyTemplate property = property(row, enumeration(row, values, group.values()), members);
            definitions.add(new Placed<>(property, row.place()));
        }
        if (pooled != null && definitions.size() > 1) {
            return withPooledValues(definitions, owner).toBuilder()
                    .properties(members)
                    .build();
        }
        if (definitions.isEmpty()) {
            group.members()
                    .forEach(row -> definitions.add(new Placed<>(
                            row.describe(PropertyTemplate.builder(group.name()), Subject.PARENT)
                                    .type(complex(members))
                                    .build(),
                            row.place())));
        }
        return Merging.property(definitions, owner).toBuilder()
                .properties(members)
                .build();
    }

    /** Merges rows of which only the first was given the enumeration, so that the time stays linear in their number. */
    private static PropertyTemplate withPooledValues(List<Placed<PropertyTemplate>> rows, String owner) {
        PropertyTemplate merged = Merging.property(
                rows.stream()
                        .map(row -> row.with(
                                row.value().toBuilder().enumeration(null).build()))
                        .toList(),
                owner);
        return merged.toBuilder()
                .enumeration(rows.get(0).value().enumeration().orElse(null))
                .build();
    }

    private PropertyTemplate property(
            SheetRow row, Optional<PropertyEnumeration> enumeration, List<PropertyTemplate> members) {
        Optional<TemplateType> kindAsType = kindAsDataType(row.get(Field.DATA_TYPE));
        String dataType = kindAsType.isPresent() ? null : dataType(row.get(Field.DATA_TYPE), row);
        boolean listsValues = enumeration.isPresent() || !values(row).isEmpty();
        TemplateType kind = row.get(Field.KIND).equalsIgnoreCase(Cells.ANY_KIND)
                ? null
                : row.parse(
                                Subject.PROPERTY,
                                Field.KIND,
                                Cells::kind,
                                "a kind such as single, enumerated, bounded, list, table or Q_LENGTH")
                        .or(() -> kindAsType)
                        .orElseGet(() -> !members.isEmpty()
                                ? complex(members)
                                : listsValues ? TemplateType.P_ENUMERATEDVALUE : simple(dataType));
        Optional<Limit> minimum = limit(row, Field.MINIMUM, Field.ABOVE, ">≥");
        Optional<Limit> maximum = limit(row, Field.MAXIMUM, Field.BELOW, "<≤");
        if (minimum.isPresent()
                && maximum.isPresent()
                && minimum.get().value().compareTo(maximum.get().value()) > 0) {
            row.place()
                    .mended("the minimum of '" + row.get(Field.NAME)
                            + "' is above its maximum, so no value can be right");
        }
        return row.describe(PropertyTemplate.builder(row.get(Field.NAME)), Subject.PROPERTY)
                .type(kind)
                .measureType(dataType)
                .secondaryMeasureType(dataType(row.get(Field.SECOND_DATA_TYPE), row))
                .enumeration(enumeration.orElse(null))
                .unit(unit(row.get(Field.UNIT)))
                .secondaryUnit(unit(row.get(Field.SECOND_UNIT)))
                .expression(row.get(Field.EXPRESSION))
                .usageName(row.get(Field.USAGE))
                .accessState(row.parse(
                                Subject.PROPERTY,
                                Field.ACCESS,
                                cell -> AccessState.named(TypedWords.key(cell)),
                                "READWRITE, READONLY or LOCKED")
                        .orElse(null))
                .required(row.parse(Subject.PROPERTY, Field.REQUIRED, TypedWords::truth, "yes or no")
                        .orElse(false))
                .minimum(minimum.orElse(null))
                .maximum(maximum.orElse(null))
                .pattern(Cells.verbatim(row.get(Field.PATTERN)).orElse(row.get(Field.PATTERN)))
                .build();
    }

    /** Sheets with one column "Type" put "Enum" or "Q_LENGTH" there. */
    static Optional<TemplateType> kindAsDataType(String cell) {
        return Cells.verbatim(cell).isPresent() ? Optional.empty() : Cells.kind(cell);
    }

    private TemplateType simple(@Nullable String dataType) {
        if (dataType != null && DataTypes.isReference(dataType)) {
            return TemplateType.P_REFERENCEVALUE;
        }
        String measure = dataType == null
                ? ""
                : dataType.replaceFirst("Positive|NonNegative", "")
                        .replace("IfcInteger", "IfcCountMeasure")
                        .replace("IfcReal", "IfcNumericMeasure");
        return Stream.of(TemplateType.values())
                .filter(type -> quantities && type.measureType().equals(Optional.of(measure)))
                .findFirst()
                .orElse(TemplateType.P_SINGLEVALUE);
    }

    private static TemplateType complex(List<PropertyTemplate> members) {
        return members.stream()
                        .allMatch(member ->
                                member.type().filter(TemplateType::isQuantity).isPresent())
                ? TemplateType.Q_COMPLEX
                : TemplateType.P_COMPLEX;
    }

    private static @Nullable String dataType(String cell, SheetRow row) {
        return Cells.verbatim(cell).orElseGet(() -> DataTypes.resolve(cell, row.place()));
    }

    private @Nullable Unit unit(String cell) {
        return isNothing(cell)
                ? null
                : units.apply(
                        Cells.verbatim(cell).filter(text -> !text.isBlank()).orElse(cell));
    }

    /** What people put in a cell that does not apply. */
    static boolean isNothing(String cell) {
        return NOTHING.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static Optional<Limit> limit(SheetRow row, Field inclusive, Field exclusive, String signs) {
        Field field = isNothing(row.get(exclusive)) ? inclusive : exclusive;
        if (field == exclusive && !isNothing(row.get(inclusive))) {
            row.place()
                    .leftOut("'" + row.get(inclusive)
                            + "' was left out, since the row also has an exclusive limit on that side");
        }
        return isNothing(row.get(field))
                ? Optional.empty()
                : row.parse(
                        Subject.PROPERTY,
                        field,
                        cell -> {
                            Matcher bound = BOUND.matcher(cell);
                            String sign = bound.matches() && bound.group(1) != null ? bound.group(1) : "";
                            return !sign.isEmpty() && signs.indexOf(sign.charAt(0)) < 0
                                    ? Optional.empty()
                                    : row.number(bound.group(2))
                                            .map(number ->
                                                    new Limit(number, field == inclusive && !sign.matches("[<>]")));
                        },
                        "a number");
    }

    /** The type that allowed values have unless a cell says otherwise: the property's, if values can be written in it. */
    static String valueType(@Nullable String dataType) {
        return dataType != null && DataTypes.primitive(dataType).isPresent() ? dataType : "IfcLabel";
    }

    private static String valueType(SheetRow row) {
        String own = row.get(Subject.ENUMERATION, Field.DATA_TYPE);
        String cell = own.isEmpty() ? row.get(Field.DATA_TYPE) : own;
        Optional<String> type = Cells.verbatim(cell).or(() -> DataTypes.find(cell));
        return own.isEmpty() ? valueType(type.orElse(null)) : type.orElse(own);
    }

    /** The allowed values that a row lists. Numbers get a decimal point. */
    static List<String> values(SheetRow row) {
        String cell = row.get(Field.VALUES);
        if (cell.matches("[-–—]?")) {
            return List.of();
        }
        if (!DataTypes.isNumeric(valueType(row))) {
            return Cells.list(cell);
        }
        // Where the comma is the decimal mark, only one before a space separates.
        boolean commas = (row.numerals() == Numerals.COMMA || row.numerals() == Numerals.EITHER)
                && cell.matches("[^|;\\n]*")
                && !SEVERAL_COMMAS.matcher(cell).find();
        return Cells.list(commas ? cell.replace(", ", "|") + "|" : cell).stream()
                .map(value -> value.contains(",") || (row.numerals() == Numerals.COMMA && Numerals.isAmbiguous(value))
                        ? row.number(value).map(BigDecimal::toPlainString).orElse(value)
                        : value)
                .toList();
    }

    /** The enumeration that a row gives, with what further rows say about its values. */
    Optional<PropertyEnumeration> enumeration(SheetRow row, List<String> listed, List<SheetRow> valueRows) {
        if (listed.isEmpty() && valueRows.isEmpty() && !row.tellsAbout(Subject.ENUMERATION)) {
            return Optional.empty();
        }
        List<AllowedValue> values =
                new ArrayList<>(listed.stream().map(AllowedValue::of).toList());
        Map<String, Deque<Integer>> undescribed = new HashMap<>();
        IntStream.range(0, listed.size())
                .forEach(i -> undescribed
                        .computeIfAbsent(listed.get(i), key -> new ArrayDeque<>())
                        .add(i));
        for (SheetRow about : valueRows) {
            AllowedValue value = about.describe(AllowedValue.builder(about.get(Field.VALUE)), Subject.PROPERTY)
                    .build();
            Integer position =
                    undescribed.getOrDefault(value.name(), new ArrayDeque<>()).poll();
            if (position == null) {
                values.add(value);
            } else {
                values.set(position, value);
            }
        }
        String name = row.get(Subject.ENUMERATION, Field.NAME);
        return Optional.of(row.describe(
                        PropertyEnumeration.builder(name.isEmpty() ? "PEnum_" + row.get(Field.NAME) : name),
                        Subject.ENUMERATION)
                .valueType(valueType(row))
                .unit(unit(row.get(Subject.ENUMERATION, Field.UNIT)))
                .values(values)
                .build());
    }
}
