package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a row says about the values that its property may take: the cells "Allowed values" and "Range", and those for
 * limits. People also put a range under "Allowed values", and a list under "Range".
 */
final class ValueCells {
    private final SheetRow row;
    private final boolean alone;
    private TypeCells type;
    private List<String> values = List.of();
    private TypedRange range = TypedRange.NONE;
    private @Nullable String examples;

    /** @param alone whether the property has no other row that lists other values */
    ValueCells(SheetRow row, TypeCells stated, boolean alone) {
        this.row = row;
        this.alone = alone;
        this.type = stated;
        limit(Field.ABOVE, true, false);
        limit(Field.BELOW, false, false);
        limit(Field.MINIMUM, true, true);
        limit(Field.MAXIMUM, false, true);
        if (row.isLiteral()
                && Cells.list(row.get(Field.VALUES)).size() == 1
                && !row.get(Field.VALUES).contains("|")) {
            keepSingle(row.get(Field.VALUES));
        } else {
            Stream.of(row.get(Field.VALUES), row.get(Field.RANGE), stated.listed())
                    .forEach(this::read);
        }
        range.units().findFirst().filter(unit -> type.unit() == null).ifPresent(unit -> type = type.in(unit));
        if (values.isEmpty() && !row.isLiteral() && isEnumerated()) {
            readFromDescription();
        }
        type = row.isLiteral() ? type : type.measured();
    }

    /** The row's types, with what the values and limits add. */
    TypeCells type() {
        return type;
    }

    /** The allowed values. Numbers have a decimal point, and are in the property's unit. */
    List<String> values() {
        return values;
    }

    /** A list that ends in "etc.". */
    Optional<String> examples() {
        return Optional.ofNullable(examples);
    }

    Optional<Limit> minimum() {
        return range.lower().flatMap(this::limit);
    }

    Optional<Limit> maximum() {
        return range.upper().flatMap(this::limit);
    }

    private Optional<Limit> limit(TypedRange.End end) {
        return end.amount().in(type.unit(), row).map(number -> new Limit(number, end.inclusive()));
    }

    private void limit(Field field, boolean isLower, boolean inclusive) {
        String cell = row.get(field);
        if (TypedWords.isNothing(cell)) {
            return;
        }
        String sign = isLower ? (inclusive ? "≥" : ">") : (inclusive ? "≤" : "<");
        row.parse(
                        Subject.PROPERTY,
                        field,
                        text -> TypedRange.parse(sign + text, type.unit())
                                .or(() -> TypedRange.parse(text, type.unit()))
                                .filter(found -> (isLower ? found.upper() : found.lower()).isEmpty()),
                        "a number")
                .ifPresent(found -> add(found, cell));
    }

    private void add(TypedRange found, String cell) {
        if (differ(range.lower(), found.lower()) || differ(range.upper(), found.upper())) {
            row.place().leftOut("'" + cell + "' was left out, since the row has another limit on that side");
        } else {
            range = new TypedRange(range.lower().or(found::lower), range.upper().or(found::upper));
        }
    }

    private static boolean differ(Optional<TypedRange.End> first, Optional<TypedRange.End> second) {
        return first.isPresent() && second.isPresent() && !first.equals(second);
    }

    /** Workbooks from earlier releases hold a single allowed value as it is, whatever it looks like. */
    private void keepSingle(String cell) {
        values = cell.matches("[-–—]") ? List.of() : List.of(cell);
        if (!values.isEmpty()
                && alone
                && (cell.contains("/")
                        || Glossary.NOTHING.meaning(cell).isPresent()
                        || TypedRange.parse(cell, type.unit()).isPresent())) {
            warnOfSingle(cell);
        }
    }

    private void warnOfSingle(String cell) {
        row.place()
                .mended("'" + cell + "' was read as the only allowed value; to confirm that, write '" + cell + " |'");
    }

    private void read(String cell) {
        boolean barred = cell.contains("|");
        if (cell.isEmpty()
                || (!barred
                        && (alone || cell.length() == 1)
                        && Glossary.NOTHING.meaning(cell).isPresent())
                || TypeCells.isDateFormat(cell)) {
            return;
        }
        Optional<TypedRange> found = barred || !(type.isNumeric() || (type.dataType() == null && alone))
                ? Optional.empty()
                : TypedRange.parse(cell, type.unit());
        if (found.isPresent()) {
            if (!type.isNumeric() || cell.matches("\\[[^;]*,[^;]*]")) {
                row.place()
                        .mended("'" + cell
                                + "' was read as limits; if it lists allowed values, put a bar (|) after each");
            }
            add(found.get(), cell);
            type = type.or("IfcReal", TypeFamily.NUMBER);
        } else if (values.isEmpty()) {
            read(cell, TypedList.parse(cell, hasNumbers(), alone, row.dialect()));
        } else {
            row.place().leftOut("'" + cell + "' was left out, since the row has another list of allowed values");
        }
    }

    private void read(String cell, TypedList list) {
        if (list.open()) {
            examples = cell;
            row.place().mended("'" + cell + "' is an open list, so it was kept as an example and any value is allowed");
            return;
        }
        if (!row.isLiteral() && !cell.matches("true ?\\| ?false") && readAsTruth(cell, list.values())) {
            return;
        }
        values = hasNumbers() ? list.values().stream().flatMap(this::number).toList() : list.values();
        if (list.doubt().isPresent()) {
            row.place()
                    .mended("'" + cell + "' was read as '" + Cells.joined(values) + "', but "
                            + list.doubt().get() + "; to make it clear, put a bar (|) after each value");
        } else if (values.size() == 1 && alone && !cell.contains("|")) {
            warnOfSingle(cell);
        }
    }

    /** "yes/no" does not restrict a Boolean, and it makes a property without a type a Boolean. */
    private boolean readAsTruth(String cell, List<String> listed) {
        Set<Boolean> truths = listed.stream()
                .flatMap(value -> TypedWords.truth(value).stream())
                .collect(Collectors.toSet());
        String dataType = type.dataType();
        if (dataType != null && DataTypes.familyOf(dataType) == TypeFamily.BOOLEAN) {
            boolean both = truths.size() == 2 || DataTypes.find(cell).equals(Optional.of("IfcBoolean"));
            if (!both && (truths.isEmpty() || listed.size() > 1)) {
                row.place().leftOut("'" + cell + "' is not a list of truth values, such as yes/no; it was left out");
            } else if (!both) {
                values = List.of(truths.iterator().next().toString());
            }
            return true;
        }
        boolean implied = dataType == null
                && type.kind().isEmpty()
                && !cell.contains("|")
                && listed.size() == 2
                && DataTypes.find(String.join("/", listed)).equals(Optional.of("IfcBoolean"));
        if (implied) {
            row.place()
                    .mended("'" + cell + "' was read as a Boolean; if the values are texts, give the data type Text");
            type = type.or("IfcBoolean", TypeFamily.BOOLEAN);
        }
        return implied;
    }

    private boolean hasNumbers() {
        String own = row.get(Subject.ENUMERATION, Field.DATA_TYPE);
        return own.isEmpty()
                ? type.isNumeric()
                : DataTypes.find(own).filter(DataTypes::isNumeric).isPresent();
    }

    private Stream<String> number(String value) {
        Optional<TypedNumber> amount = TypedNumber.parse(value, type.unit());
        if (amount.isEmpty() && !row.isLiteral()) {
            row.place()
                    .mended("the allowed value '" + value + "' is not a number, although the property takes numbers");
        }
        boolean asWritten = amount.flatMap(TypedNumber::unit).isEmpty()
                && !value.contains(",")
                && !(row.dialect().numerals() == Numerals.COMMA && Numerals.isAmbiguous(value));
        if (amount.isEmpty() || row.isLiteral() || (asWritten && value.matches("[\\d.eE+-]+"))) {
            return Stream.of(value);
        }
        type = type.unit() == null ? type.in(amount.get().unit().orElse(null)) : type;
        return amount.get().in(type.unit(), row).map(BigDecimal::toPlainString).stream();
    }

    private boolean isEnumerated() {
        return Stream.of(type.kind(), row.get(Field.KIND))
                .anyMatch(cell -> !Cells.isExactKind(cell)
                        && Cells.kind(cell).equals(Optional.of(TemplateType.P_ENUMERATEDVALUE)));
    }

    /** Product data templates have no column for allowed values, and list them among the notes. */
    private void readFromDescription() {
        String notes = row.get(Field.DESCRIPTION);
        TypedList list = TypedList.parse(notes, false, false, row.dialect());
        if (examples == null
                && !list.open()
                && list.values().size() > 1
                && !notes.endsWith(".")
                && list.values().stream()
                        .allMatch(value -> value.chars().filter(c -> c == ' ').count() < 3)) {
            values = list.values();
            row.place().mended("'" + notes + "' was read as the allowed values, since the row lists no others");
        }
    }
}
