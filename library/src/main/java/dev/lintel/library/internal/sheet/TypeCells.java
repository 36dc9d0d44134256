package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedUnits;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.property.Unit;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the cells "Data type" and "Unit" of a row say together. People also put a kind or a unit under "Data type", and
 * a data type under "Unit".
 *
 * @param kind the cell that names a kind, such as "Dropdown"; else empty
 * @param listed the values that follow it, as in "List (A, B)"; else empty
 */
record TypeCells(
        @Nullable String dataType,
        @Nullable TypeFamily family,
        @Nullable Unit unit,
        String kind,
        String listed) {
    private static final Pattern REMARK = Pattern.compile("(?s)([^(\\[]++)[(\\[](.*)[)\\]]|(.{1,40}) in (\\S++)");
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)[dtjya]{2,4}([./-])mm\\1[dtjya]{2,4}|mm([./-])dd\\2y{2,4}");

    static TypeCells of(SheetRow row, Function<String, Unit> units) {
        TypeCells type = ofType(row.get(Field.DATA_TYPE), row.place());
        String cell = row.get(Field.UNIT);
        if (cell.isEmpty() || row.isLiteral() || Cells.verbatim(cell).isPresent()) {
            return type.in(unit(cell, row, units));
        }
        Optional<String> misplaced = isDateFormat(cell) ? Optional.of("IfcDate") : DataTypes.find(cell);
        // J/N is German for yes or no, and hardly ever joules per newton.
        if (TypedUnits.find(cell).isPresent() && !misplaced.equals(Optional.of("IfcBoolean"))) {
            return type.in(unit(cell, row, units));
        }
        if (misplaced.isPresent() && type.dataType == null) {
            return new TypeCells(
                    misplaced.get(), DataTypes.familyOfWord(cell, misplaced.get()), null, type.kind, type.listed);
        }
        if (misplaced.isPresent()) {
            if (!DataTypes.primitive(misplaced.get()).equals(DataTypes.primitive(String.valueOf(type.dataType)))) {
                row.place()
                        .mended("'" + cell
                                + "' is a data type and not a unit; the data type in the column Data type was used");
            }
            return type;
        }
        return Cells.kind(cell).isPresent()
                ? new TypeCells(type.dataType, type.family, type.unit, cell, type.listed)
                : type.in(unit(cell, row, units));
    }

    static boolean isDateFormat(String cell) {
        return DATE_FORMAT.matcher(cell).matches();
    }

    /** A cell that can only hold a unit. */
    static @Nullable Unit unit(String cell, SheetRow row, Function<String, Unit> units) {
        Optional<String> verbatim = Cells.verbatim(cell).filter(text -> !text.isBlank());
        if (verbatim.isPresent() || (row.isLiteral() && !cell.matches("(?i)[-–—]?|n/a|none"))) {
            return units.apply(verbatim.orElse(cell));
        }
        return TypedUnits.find(cell).isEmpty() && TypedWords.isNothing(TypedUnits.bare(cell))
                ? null
                : TypedUnits.resolve(cell, row.place());
    }

    private static TypeCells ofType(String cell, Place place) {
        if (Cells.verbatim(cell).isPresent() || TypedWords.isNothing(cell)) {
            return new TypeCells(Cells.verbatim(cell).orElse(null), null, null, "", "");
        }
        int or = cell.lastIndexOf(Cells.OR + "any ");
        Optional<TypeFamily> stated = or < 0 ? Optional.empty() : TypeFamily.of(cell.substring(or + Cells.OR.length()));
        if (stated.isPresent()) {
            return new TypeCells(ofType(cell.substring(0, or), place).dataType, stated.get(), null, "", "");
        }
        return plain(cell)
                .or(() -> withRemark(cell, place))
                .or(() -> TypedUnits.find(cell)
                        .filter(unit -> cell.length() > 1 || cell.matches("[m%€°]"))
                        .map(unit -> new TypeCells(null, null, unit, "", "")))
                .orElseGet(() -> new TypeCells(DataTypes.resolve(cell, place), null, null, "", ""));
    }

    private static Optional<TypeCells> plain(String word) {
        if (Cells.kind(word).isPresent()) {
            return Optional.of(new TypeCells(null, null, null, word, ""));
        }
        // "Percentage" names its unit too.
        Unit percent =
                TypedUnits.find(word).filter(unit -> unit.symbol().equals("%")).orElse(null);
        return DataTypes.find(word)
                .map(type -> percent == null
                        ? new TypeCells(type, DataTypes.familyOfWord(word, type), null, "", "")
                        : new TypeCells(type, TypeFamily.NUMBER, percent, "", ""));
    }

    /** "Number (mm)", "List (A, B)", "Text (255)". */
    private static Optional<TypeCells> withRemark(String cell, Place place) {
        Matcher parts = REMARK.matcher(cell);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = parts.group(1) != null ? 1 : 3;
        String remark = parts.group(first + 1).strip();
        return plain(parts.group(first).strip()).map(type -> {
            Optional<TypeCells> inner = plain(remark).filter(each -> each.dataType != null);
            if (!type.kind.isEmpty()) {
                return inner.map(each -> new TypeCells(each.dataType, each.family, each.unit, type.kind, ""))
                        .orElse(new TypeCells(null, null, null, type.kind, remark));
            }
            if (type.isNumeric() && TypedUnits.find(remark).isPresent()) {
                return type.in(TypedUnits.resolve(remark, place));
            }
            if (!isDateFormat(remark) && !inner.equals(Optional.of(type))) {
                place.mended("the data type '" + cell + "' was read as " + type.dataType
                        + ", and the text after it was ignored");
            }
            return type;
        });
    }

    boolean isNumeric() {
        return dataType == null ? unit != null : DataTypes.isNumeric(dataType) || isSpanOfTime();
    }

    private boolean isSpanOfTime() {
        return family == TypeFamily.TIME && unit != null;
    }

    /** With this unit, if there is one. */
    TypeCells in(@Nullable Unit other) {
        return other == null ? this : new TypeCells(dataType, family, other, kind, listed);
    }

    /** With this data type and its family, unless it has one. */
    TypeCells or(String other, TypeFamily otherFamily) {
        return dataType == null ? new TypeCells(other, otherFamily, unit, kind, listed) : this;
    }

    /** A number with a unit is the measure that the unit shows. */
    TypeCells measured() {
        boolean plainNumber =
                dataType == null || (family == TypeFamily.NUMBER && dataType.equals("IfcReal")) || isSpanOfTime();
        return unit != null && plainNumber
                ? new TypeCells(DataTypes.measureOf(unit).orElse("IfcReal"), TypeFamily.NUMBER, unit, kind, listed)
                : this;
    }
}
