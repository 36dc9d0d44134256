package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.library.TemplateType;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The kind of a row's property, and the others that it takes. One of IFC's names, such as P_SINGLEVALUE, is exact. A word
 * is as wide as its meaning: a choice among allowed values may be held by an enumerated or by a single value.
 *
 * @param own null for any kind
 */
record Kinds(@Nullable TemplateType own, Set<TemplateType> others) {
    /** @param otherwise the kind if the row names none and lists no values */
    static Kinds of(SheetRow row, TypeCells type, boolean listsValues, @Nullable TemplateType otherwise) {
        String cell = row.get(Field.KIND);
        if (cell.equalsIgnoreCase(Cells.ANY_KIND)) {
            return new Kinds(null, Set.of());
        }
        List<TemplateType> named = TypedWords.isNothing(cell)
                ? List.of()
                : row.parse(
                                Subject.PROPERTY,
                                Field.KIND,
                                Cells::kinds,
                                "a kind such as single, enumerated, bounded, list, table or Q_LENGTH",
                                Glossary.KINDS)
                        .orElse(List.of());
        if (!named.isEmpty() && (named.size() > 1 || Cells.isExactKind(cell))) {
            return new Kinds(named.get(0), Set.copyOf(named));
        }
        Optional<TemplateType> asType = Cells.kind(type.kind());
        if (named.isEmpty() && Cells.isExactKind(type.kind())) {
            return new Kinds(asType.orElse(null), Set.of());
        }
        TemplateType word = named.isEmpty() ? asType.orElse(null) : named.get(0);
        Set<TemplateType> choice = EnumSet.of(TemplateType.P_ENUMERATEDVALUE, TemplateType.P_SINGLEVALUE);
        if (word == null) {
            return listsValues && otherwise == TemplateType.P_SINGLEVALUE
                    ? new Kinds(TemplateType.P_ENUMERATEDVALUE, choice)
                    : new Kinds(otherwise, Set.of());
        }
        if (word == TemplateType.P_LISTVALUE && listsValues) {
            // Under "Data type", a list with values is the list to choose from.
            choice.add(word);
            return new Kinds(named.isEmpty() ? TemplateType.P_ENUMERATEDVALUE : word, choice);
        }
        boolean chooses = word == TemplateType.P_ENUMERATEDVALUE || (word == TemplateType.P_SINGLEVALUE && listsValues);
        return new Kinds(word, chooses ? choice : Set.of());
    }
}
