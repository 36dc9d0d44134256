package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.schema.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a value is spelled in one cell, for reading and writing alike. */
final class Cells {
    /** The kind of a template that takes any. */
    static final String ANY_KIND = "any";

    /** Stands between the kinds of a template that takes several, and before a family of types. */
    static final String OR = " or ";

    private static final Pattern BARRED = Pattern.compile("\\\\([\\\\|])|(\\|)|[^\\\\|]++|\\\\");

    private Cells() {}

    /** What stands between quotation marks, which keep a cell from being interpreted. */
    static Optional<String> verbatim(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? Optional.of(cell.substring(1, cell.length() - 1))
                : Optional.empty();
    }

    /** The text, between quotation marks unless reading it plainly gives the same. */
    static String quotedUnless(boolean readsBack, String text) {
        return readsBack && verbatim(text).isEmpty() ? text : '"' + text + '"';
    }

    static Optional<TemplateType> kind(String cell) {
        String key = TypedWords.key(cell);
        return Glossary.KINDS
                .meaning(cell)
                .map(TemplateType::valueOf)
                .or(() -> Stream.of(TemplateType.values())
                        .filter(type -> isNamed(type, key) || type.entity().equalsIgnoreCase(key))
                        .findFirst());
    }

    static Optional<List<TemplateType>> kinds(String cell) {
        List<Optional<TemplateType>> each =
                Stream.of(cell.split(OR)).map(Cells::kind).toList();
        return each.stream().allMatch(Optional::isPresent)
                ? Optional.of(each.stream().map(Optional::get).toList())
                : Optional.empty();
    }

    /** Whether the cell has IFC's own name for a kind, and not a word. */
    static boolean isExactKind(String cell) {
        return kind(cell).isPresent() && Glossary.KINDS.meaning(cell).isEmpty();
    }

    static Optional<SetType> setType(String cell) {
        String key = TypedWords.key(cell);
        return Glossary.SET_TYPES
                .meaning(cell)
                .map(SetType::valueOf)
                .or(() -> Stream.of(SetType.values())
                        .filter(type -> isNamed(type, key))
                        .findFirst());
    }

    private static boolean isNamed(Enum<?> item, String key) {
        return item.name().replace("_", "").equalsIgnoreCase(key);
    }

    /** Also takes other separators, any letter case, a missing prefix, and IDS's full stop before a predefined type. */
    static ApplicableEntity entities(String cell) {
        if (cell.isEmpty()) {
            return ApplicableEntity.ANY;
        }
        return verbatim(cell).map(ApplicableEntity::parse).orElseGet(() -> {
            String listed =
                    cell.replaceAll("[;|\\n]|(?<=\\w) +(?=(?i)Ifc)", ",").replace('.', '/');
            return new ApplicableEntity(ApplicableEntity.parse(listed).targets().stream()
                    .map(target -> new ApplicableEntity.Target(
                            DataTypes.entity(target.entity()).orElse(target.entity()),
                            target.predefinedType(),
                            target.performanceHistory()))
                    .toList());
        });
    }

    /** As {@link #entities}, but also takes everyday words in the singular or plural. An unknown one is reported. */
    static ApplicableEntity typedEntities(String cell, Place place) {
        if (verbatim(cell).isPresent()) {
            return entities(cell);
        }
        if (TypedWords.isNothing(cell) || Glossary.ENTITIES.meaning(cell).equals(Optional.of("ANY"))) {
            return ApplicableEntity.ANY;
        }
        return new ApplicableEntity(
                entities(cell.replaceAll(" / |/(?=Ifc[A-Z])| (?:and|und|et|en|&|\\+) ", ",")).targets().stream()
                        .map(target -> new ApplicableEntity.Target(
                                entity(target.entity(), place), target.predefinedType(), target.performanceHistory()))
                        .toList());
    }

    private static String entity(String word, Place place) {
        return Stream.of(word, word.replaceFirst("(?i)s$", ""))
                .flatMap(each ->
                        DataTypes.entity(each)
                                .or(() -> Glossary.ENTITIES.meaning(each).filter(name -> !name.equals("ANY")))
                                .stream())
                .findFirst()
                .orElseGet(() -> {
                    place.mended("'" + word + "' is not an IFC entity, so it matches no element; it was kept as it is"
                            + Glossary.ENTITIES.suggestion(word, DataTypes.namesLike(word, Entity.class)));
                    return word;
                });
    }

    /** The members of a list, which the first of these that occurs separates: a bar, a line break, a semicolon, a comma. */
    static List<String> list(String cell) {
        if (cell.contains("|")) {
            return barred(cell);
        }
        String separator = cell.contains("\n") ? "\n" : cell.contains(";") ? ";" : ",";
        return Stream.of(cell.split(separator))
                .map(Texts::clean)
                .filter(member -> !member.isEmpty())
                .toList();
    }

    /** The members of a list that only bars separate. In one, a backslash escapes a bar or a backslash. */
    static List<String> barred(String cell) {
        List<StringBuilder> members = new ArrayList<>(List.of(new StringBuilder()));
        for (Matcher part = BARRED.matcher(cell); part.find(); ) {
            if (part.group(2) != null) {
                members.add(new StringBuilder());
            } else {
                members.get(members.size() - 1).append(part.group(1) != null ? part.group(1) : part.group());
            }
        }
        return members.stream()
                .map(member -> Texts.clean(member.toString()))
                .filter(member -> !member.isEmpty())
                .toList();
    }

    /** A cell that {@link #list} and {@link #barred} both read as these members. */
    static String joined(List<String> members) {
        String cell = members.stream()
                .map(member -> member.replaceAll("[\\\\|]", "\\\\$0"))
                .collect(Collectors.joining(" | "));
        return list(cell).equals(members) ? cell : cell + " |";
    }
}
