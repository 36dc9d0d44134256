package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.Place;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row below the header. Only its cells that are not empty are kept. */
record SheetRow(Map<Column, String> cells, Place place, Dialect dialect) {
    private static final Pattern WRITTEN_KIND = Pattern.compile("any|[PQ]_[A-Z]++( or [PQ]_[A-Z]++)*+");
    private static final Pattern WRITTEN_TYPE = Pattern.compile("(?s)|Ifc.*|\".*");

    static SheetRow of(Table.Row row, HeaderRow header, Place sheet, Dialect dialect) {
        Map<Column, String> cells = new HashMap<>();
        header.positions().forEach((column, position) -> {
            if (!row.cell(position).isEmpty()) {
                String cell = row.cell(position);
                boolean bare = (column.field().isLimit() || column.field() == Field.RANGE)
                        && Character.isDigit(cell.charAt(cell.length() - 1));
                cells.put(
                        column,
                        bare
                                ? Spellings.unitIn(header.row().cell(position))
                                        .map(unit -> cell + " " + unit)
                                        .orElse(cell)
                                : cell);
            }
        });
        return new SheetRow(cells, sheet.at(row.line()), dialect);
    }

    /** Whether the row has the form in which Lintel writes one, so that its cells mean exactly what they say. */
    boolean isLiteral() {
        if (!dialect.ownHeaders()) {
            return false;
        }
        return get(Field.NAME).isEmpty()
                ? get(Subject.SET, Field.KIND).matches("(PSET|QTO)_[A-Z]+|NOTDEFINED")
                        || tellsAbout(Subject.ENUMERATION)
                        || !get(Field.VALUE).isEmpty()
                : !get(Field.VALUE).isEmpty()
                        || (WRITTEN_KIND.matcher(get(Field.KIND)).matches()
                                && WRITTEN_TYPE.matcher(get(Field.DATA_TYPE)).matches());
    }

    /** Whether the row defines a property that belongs to no one set or class, for them to refer to. */
    boolean isShared() {
        return TypedWords.truth(get(Field.SHARED)).orElse(false)
                && get(Subject.SET, Field.NAME).isEmpty()
                && get(Subject.CLASS, Field.NAME).isEmpty();
    }

    ApplicableEntity entities(Subject subject) {
        String cell = get(subject, Field.APPLIES_TO);
        return isLiteral() ? Cells.entities(cell) : Cells.typedEntities(cell, place);
    }

    /** A letter such as O, which is "optional" in English and "oui" in French, is read in the language of the headers. */
    boolean isRequired(Subject subject) {
        String cell = get(subject, Field.REQUIRED);
        List<Glossary.Word> words = Glossary.REQUIRED.lookUp(cell).stream()
                .sorted(Comparator.comparing(word -> !word.language().equals(dialect.language())))
                .toList();
        if (words.stream().map(Glossary.Word::meaning).distinct().count() > 1) {
            place.note(Spellings.header(subject.column(Field.REQUIRED)) + ": '" + cell
                    + "' means different things in different languages; it was read as "
                    + words.get(0).meaning().toLowerCase(Locale.ROOT));
        }
        return parse(
                        subject,
                        Field.REQUIRED,
                        text -> TypedWords.truth(text)
                                .or(() -> words.stream()
                                        .findFirst()
                                        .map(word -> word.meaning().equals("YES")))
                                .or(() -> TypedWords.isNothing(text) ? Optional.of(false) : Optional.empty()),
                        "yes or no",
                        Glossary.REQUIRED)
                .orElse(false);
    }

    /** The cells of status, dates and the like. */
    Metadata metadata(Subject subject) {
        Metadata metadata = Metadata.NONE;
        for (Map.Entry<Column, String> cell : cells.entrySet()) {
            if (cell.getKey().subject() == subject && cell.getKey().field() == Field.METADATA) {
                MetadataField field = MetadataField.valueOf(cell.getKey().qualifier());
                metadata =
                        metadata.with(field, field.isList() ? Cells.list(cell.getValue()) : List.of(cell.getValue()));
            }
        }
        return metadata;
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
                .metadata(metadata(subject))
                .relations(get(subject, Field.RELATIONS)
                        .lines()
                        .flatMap(this::relation)
                        .toList())
                .deprecation(deprecation(get(subject, Field.DEPRECATED), get(subject, Field.REPLACED_BY)));
        cells.forEach((column, cell) -> {
            if (column.subject() == subject && column.field() == Field.ANNOTATION) {
                term.annotation(column.qualifier(), cell);
            } else if (column.subject() == subject
                    && column.field() != Field.METADATA
                    && !column.qualifier().isEmpty()) {
                boolean isLabel = column.field() == Field.LABEL;
                term.translation(column.qualifier(), isLabel ? cell : null, isLabel ? null : cell);
            }
        });
        return term;
    }

    private Stream<Relation> relation(String line) {
        Optional<Relation> relation = Relation.parse(line);
        if (relation.isEmpty() && !TypedWords.isNothing(line)) {
            place.leftOut(
                    "'" + line + "' is not a relation such as IsEqualTo https://example.org/term; it was left out");
        }
        return relation.stream();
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
    <T> Optional<T> parse(
            Subject subject, Field field, Function<String, Optional<T>> meaning, String expected, Glossary... known) {
        String cell = get(subject, field);
        Optional<T> value = cell.isEmpty() ? Optional.empty() : meaning.apply(cell);
        if (value.isEmpty() && !cell.isEmpty()) {
            place.leftOut(Spellings.header(subject.column(field)) + ": '" + cell + "' is not " + expected
                    + "; it was left out"
                    + Stream.of(known)
                            .map(words -> words.suggestion(cell, Stream.of()))
                            .collect(Collectors.joining()));
        }
        return value;
    }

    /** A number, if the text is one. A reading that rests on a guess about the decimal mark is reported. */
    Optional<BigDecimal> number(String text) {
        Numerals numerals = dialect.numerals();
        Optional<BigDecimal> number = numerals.parse(text);
        if (Numerals.isAmbiguous(text) && number.isEmpty()) {
            throw place.refusal("'" + text + "' could have a decimal mark or a thousands separator; write "
                    + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        boolean doubtfulPoint = text.contains(".") && (numerals == Numerals.EITHER || text.endsWith("0"));
        if (Numerals.isAmbiguous(text) && (number.get().scale() == 0 || doubtfulPoint)) {
            place.mended("'" + text + "' was read as "
                    + number.get().stripTrailingZeros().toPlainString() + "; to make that clear, write "
                    + text.replaceAll("[.,]", "") + " or " + text + "0");
        }
        return number;
    }
}
