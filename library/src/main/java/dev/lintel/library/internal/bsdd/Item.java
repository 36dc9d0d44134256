package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A dictionary, class, property or other object of bSDD, from JSON or from a row of its workbook. */
final class Item {
    private static final String BETWEEN_MEMBERS = " | ";

    private final Place place;
    private final Map<String, List<String>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<Item>> children = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Item(Place place) {
        this.place = place;
    }

    Place place() {
        return place;
    }

    Item add(String field, String value) {
        if (!Texts.clean(value).isEmpty()) {
            values.computeIfAbsent(field, key -> new ArrayList<>())
                    .add(field.equals("Pattern") ? value : Texts.clean(value));
        }
        return this;
    }

    void add(String field, Item child) {
        children.computeIfAbsent(field, key -> new ArrayList<>()).add(child);
    }

    List<String> list(String field) {
        return values.getOrDefault(field, List.of());
    }

    /** The value, or a list's members with bars between them; empty if there is none. */
    String text(String field) {
        return String.join(BETWEEN_MEMBERS, list(field));
    }

    /** The members of a list that {@link #text} joined. */
    static List<String> members(String text) {
        return List.of(text.split(Pattern.quote(BETWEEN_MEMBERS)));
    }

    /** The text of the first of these fields that has one. */
    String firstOf(String... fields) {
        return Stream.of(fields)
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    boolean isTrue(String field) {
        return TypedWords.truth(text(field)).orElse(false);
    }

    /** The children that say anything, which those of a blank template do not. */
    List<Item> children(String field) {
        return children.getOrDefault(field, List.of()).stream()
                .filter(child -> !child.isBlank())
                .toList();
    }

    /** The children in the order of their SortNumber, and then those without one. */
    List<Item> sorted(String field) {
        return children(field).stream()
                .sorted(Comparator.comparingDouble(child -> Numerals.POINT
                        .parse(child.text("SortNumber"))
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.MAX_VALUE)))
                .toList();
    }

    private boolean isBlank() {
        return values.values().stream().allMatch(List.of("false")::equals)
                && children.values().stream().flatMap(List::stream).allMatch(Item::isBlank);
    }

    /** The fields other than these, each as text. */
    SortedMap<String, String> others(Set<String> understood) {
        SortedMap<String, String> others = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.keySet().forEach(field -> others.put(field, text(field)));
        children.keySet().stream()
                .filter(field -> !understood.contains(field))
                .forEach(field -> others.put(
                        field,
                        children(field).stream()
                                .map(child -> child.summary(Set.of()))
                                .collect(Collectors.joining("\n"))));
        understood.forEach(others::remove);
        others.entrySet()
                .removeIf(field -> field.getKey().isBlank() || field.getValue().isEmpty());
        return others;
    }

    /** The fields other than these, in one text. */
    String summary(Set<String> understood) {
        return others(understood).entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("; "));
    }
}
