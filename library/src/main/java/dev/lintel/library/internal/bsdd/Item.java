package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A dictionary, class, property or other object of bSDD: from JSON, from a row of its workbook, or to be written. The
 * names of fields are matched in any letter case, and a field that is null, blank or an empty list is absent.
 */
final class Item {
    private static final String BETWEEN_MEMBERS = " | ";
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][-+]?\\d{1,9})?");
    private static final Place NOWHERE = new Place("", "", 0, diagnostic -> {});

    /** A value exactly as JSON has it. Numbers and truth values are not quoted. */
    record Token(String text, boolean quoted) {}

    record Field(String name, List<Token> tokens, boolean isList) {}

    private Place place;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, List<Item>> children = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Item(Place place) {
        this.place = place;
    }

    /** An item that no file holds. */
    Item() {
        this(NOWHERE);
    }

    Place place() {
        return place;
    }

    /** Reports nothing about this item from now on. */
    void silence() {
        place = NOWHERE;
    }

    /** Adds a value with the JSON type that bSDD gives the field, if the text has that type. */
    Item add(String field, String text) {
        Optional<Boolean> truth =
                BsddFields.FLAGS.contains(field) && !text.isBlank() ? TypedWords.truth(text) : Optional.empty();
        boolean isNumber =
                BsddFields.NUMBERS.contains(field) && NUMBER.matcher(text).matches();
        add(
                field,
                new Token(truth.map(String::valueOf).orElse(text), truth.isEmpty() && !isNumber),
                BsddFields.LISTS.contains(field));
        return this;
    }

    Item add(String field, Optional<String> text) {
        return add(field, text.orElse(""));
    }

    void add(String field, Token token, boolean inList) {
        if (!Texts.clean(token.text).isEmpty()) {
            fields.computeIfAbsent(key(field), key -> new Field(field, new ArrayList<>(), inList))
                    .tokens
                    .add(token);
        }
    }

    void add(String field, Item child) {
        children.computeIfAbsent(field, key -> new ArrayList<>()).add(child);
    }

    Collection<Field> fields() {
        return fields.values();
    }

    Optional<Field> field(String name) {
        return Optional.ofNullable(fields.get(key(name)));
    }

    /** Replaces or removes a field. */
    void set(String name, Optional<Field> field) {
        fields.compute(key(name), (key, older) -> field.orElse(null));
    }

    private static String key(String field) {
        return field.toLowerCase(Locale.ROOT);
    }

    List<String> list(String field) {
        Field found = fields.get(key(field));
        return found == null
                ? List.of()
                : found.tokens.stream()
                        .map(token -> field.equals("Pattern") ? token.text : Texts.clean(token.text))
                        .toList();
    }

    /** The value, or a list's members with bars between them; empty if there is none. */
    String text(String field) {
        return joined(list(field));
    }

    static String joined(List<String> members) {
        return String.join(BETWEEN_MEMBERS, members);
    }

    /** Adds what {@link #text} gave. */
    void addJoined(String field, String text) {
        (BsddFields.LISTS.contains(field) ? List.of(text.split(Pattern.quote(BETWEEN_MEMBERS))) : List.of(text))
                .forEach(member -> add(field, member));
    }

    /** The text of the first of these fields that has one. */
    String firstOf(String... names) {
        return Stream.of(names)
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    boolean isTrue(String field) {
        return TypedWords.truth(text(field)).orElse(false);
    }

    Map<String, List<Item>> children() {
        return children;
    }

    /** The item's own list, which can be sorted and pruned. */
    List<Item> children(String field) {
        return children.getOrDefault(field, new ArrayList<>());
    }

    /** Drops the children that say nothing, as those of a blank template do, at every depth. */
    void dropBlankChildren() {
        children.values().forEach(list -> {
            list.forEach(Item::dropBlankChildren);
            list.removeIf(child -> child.children.isEmpty()
                    && child.fields().stream()
                            .allMatch(field -> BsddFields.FLAGS.contains(field.name)
                                    && child.text(field.name).equals("false")));
        });
        children.values().removeIf(List::isEmpty);
    }

    /** The fields other than these, each as text. */
    SortedMap<String, String> others(Set<String> understood) {
        SortedMap<String, String> others = new TreeMap<>();
        fields().stream()
                .map(Field::name)
                .filter(name -> !understood.contains(name))
                .forEach(name -> others.put(name, text(name)));
        children.forEach((name, list) -> {
            if (!understood.contains(name)) {
                others.put(name, list.stream().map(Item::summary).collect(Collectors.joining("\n")));
            }
        });
        others.keySet().removeIf(name -> Texts.clean(name).isEmpty());
        return others;
    }

    private String summary() {
        return others(Set.of()).entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("; "));
    }
}
