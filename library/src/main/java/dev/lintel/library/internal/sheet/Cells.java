package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a value is spelled in one cell, for reading and writing alike. */
final class Cells {
    /** The kind of a template that takes any. */
    static final String ANY_KIND = "any";

    private static final Map<String, String> KINDS = TypedWords.glossary("""
            P_SINGLEVALUE: single, single value, simple, Einzelwert
            P_ENUMERATEDVALUE: enumerated, enumerated value, enumeration, enum, choice, picklist, Aufzählung
            P_BOUNDEDVALUE: bounded, bounded value, range, interval
            P_LISTVALUE: list, list value
            P_TABLEVALUE: table, table value
            P_REFERENCEVALUE: reference, reference value
            P_COMPLEX: complex
            """);
    private static final Map<String, String> SET_TYPES = TypedWords.glossary("""
            PSET_TYPEDRIVENONLY: type, types, T, type only, type driven only
            PSET_OCCURRENCEDRIVEN: occurrence, occurrences, instance, I, occurrence driven
            PSET_TYPEDRIVENOVERRIDE: both, type and occurrence, type and instance, override, type driven override
            PSET_PERFORMANCEDRIVEN: performance, performance driven
            PSET_MATERIALDRIVEN: material, material driven
            PSET_PROFILEDRIVEN: profile, profile driven
            QTO_TYPEDRIVENOVERRIDE: quantity, quantities, qto
            """);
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
        return Optional.ofNullable(KINDS.get(key))
                .map(TemplateType::valueOf)
                .or(() -> Stream.of(TemplateType.values())
                        .filter(type -> isNamed(type, key) || type.entity().equalsIgnoreCase(key))
                        .findFirst());
    }

    static Optional<SetType> setType(String cell) {
        String key = TypedWords.key(cell);
        return Optional.ofNullable(SET_TYPES.get(key))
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
