package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.Place;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row below the header, as its cells that are not empty. */
record SheetRow(Map<Column, String> cells, Place place, Numerals numerals) {
    static SheetRow of(Table.Row row, HeaderRow header, Place sheet, Numerals numerals) {
        Map<Column, String> cells = new HashMap<>();
        header.positions().forEach((column, position) -> {
            if (!row.cell(position).isEmpty()) {
                cells.put(column, row.cell(position));
            }
        });
        return new SheetRow(cells, sheet.at(row.line()), numerals);
    }

    String get(Subject subject, Field field) {
        return cells.getOrDefault(subject.column(field), "");
    }

    /** A cell about the property. */
    String get(Field field) {
        return get(Subject.PROPERTY, field);
    }

    boolean tellsAbout(Subject subject) {
        return cells.keySet().stream().anyMatch(column -> column.subject() == subject);
    }

    /** Gives a term the fields that all terms have. */
    <B extends Definition.Builder<B>> B describe(B term, Subject subject) {
        String id = get(subject, Field.GLOBAL_ID);
        term.label(get(subject, Field.LABEL))
                .description(get(subject, Field.DESCRIPTION))
                .globalId(Cells.verbatim(id).or(() -> GlobalIds.parse(id)).orElse(id))
                .iri(get(subject, Field.IRI))
                .deprecation(deprecation(get(subject, Field.DEPRECATED), get(subject, Field.REPLACED_BY)));
        cells.forEach((column, cell) -> {
            if (column.subject() == subject && column.field() == Field.ANNOTATION) {
                term.annotation(column.qualifier(), cell);
            } else if (column.subject() == subject && !column.qualifier().isEmpty()) {
                boolean isLabel = column.field() == Field.LABEL;
                term.translation(column.qualifier(), isLabel ? cell : null, isLabel ? null : cell);
            }
        });
        return term;
    }

    /** The cell says yes or no, or else gives the reason. */
    private static @Nullable Deprecation deprecation(String cell, String replacedBy) {
        Optional<Boolean> truth = TypedWords.truth(cell);
        if (truth.equals(Optional.of(false)) && replacedBy.isEmpty()) {
            return null;
        }
        return Deprecation.of(truth.isPresent() ? null : Cells.verbatim(cell).orElse(cell), replacedBy);
    }

    /** What a cell that is not empty means. If it means nothing, that is reported with what was expected. */
    <T> Optional<T> parse(Subject subject, Field field, Function<String, Optional<T>> meaning, String expected) {
        String cell = get(subject, field);
        Optional<T> value = cell.isEmpty() ? Optional.empty() : meaning.apply(cell);
        if (value.isEmpty() && !cell.isEmpty()) {
            place.leftOut(Spellings.header(subject.column(field)) + ": '" + cell + "' is not " + expected
                    + "; it was left out");
        }
        return value;
    }

    /** A number, if the text is one. A reading that rests on a guess about the decimal mark is reported. */
    Optional<BigDecimal> number(String text) {
        Optional<BigDecimal> number = numerals.parse(text);
        if (Numerals.isAmbiguous(text) && number.isEmpty()) {
            throw place.refusal("'" + text + "' could have a decimal mark or a mark between thousands; write "
                    + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        boolean doubtfulPoint = text.contains(".") && (numerals == Numerals.EITHER || text.endsWith("0"));
        if (Numerals.isAmbiguous(text) && (number.get().scale() == 0 || doubtfulPoint)) {
            place.mended("'" + text + "' was read as "
                    + number.get().stripTrailingZeros().toPlainString() + "; to leave no doubt, write "
                    + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        return number;
    }
}
