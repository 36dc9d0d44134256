package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.internal.Annotations;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets a dictionary be written back as it came. A library keeps what a file means, and not how it was written: a
 * default that is spelled out, a space after a name, a sort number, a UUID in place of a GlobalId. So each object is
 * compared with what Lintel would write for it, and the fields that differ are kept in an annotation, in both forms.
 * The source's form is written only while Lintel's is still the same, so an edit to the library always wins.
 */
final class SourceForm {
    /** Where an object stood in its list before that was sorted. This is not a field of bSDD's. */
    private static final String POSITION = "(position)";

    private static final List<String> RELATIONS = List.of("ClassRelations", "PropertyRelations");

    private SourceForm() {}

    /** Sorts objects by their SortNumber, with those that have none last. */
    static void sort(List<Item> items) {
        List<Item> given = List.copyOf(items);
        items.sort(Comparator.comparingDouble(item -> Numerals.POINT
                .parse(item.text("SortNumber"))
                .map(BigDecimal::doubleValue)
                .orElse(Double.MAX_VALUE)));
        if (!items.equals(given)) {
            IntStream.range(0, given.size()).forEach(i -> given.get(i).add(POSITION, Integer.toString(i)));
        }
    }

    /** Undoes {@link #sort}, unless an object has been added since. */
    static void unsort(List<Item> items) {
        if (items.stream().allMatch(item -> item.text(POSITION).matches("\\d{1,9}"))) {
            items.sort(Comparator.comparingInt(item -> Integer.parseInt(item.text(POSITION))));
        }
        items.forEach(item -> item.set(POSITION, Optional.empty()));
    }

    static boolean isOwn(String field) {
        return field.equals(POSITION);
    }

    /**
     * Gives the source's objects, at every depth, the annotation as one more field.
     *
     * @param written has the same objects in the same order
     * @param kept whether a field of the source belongs in bSDD's JSON
     */
    static void record(Item source, Item written, Predicate<String> kept) {
        Item form = differences(source, written, kept);
        source.children().forEach((field, children) -> {
            List<Item> others = written.children(field);
            for (int i = 0; i < Math.min(children.size(), others.size()); i++) {
                children.get(i).silence();
                if (RELATIONS.contains(field)) {
                    form.add(field, differences(children.get(i), others.get(i), kept));
                } else {
                    record(children.get(i), others.get(i), kept);
                }
            }
        });
        form.children().values().removeIf(list -> list.stream().allMatch(SourceForm::isEmpty));
        source.silence();
        source.set(Annotations.BSDD_FORM, Optional.empty());
        source.add(Annotations.BSDD_FORM, isEmpty(form) ? "" : BsddJson.text(form));
    }

    private static boolean isEmpty(Item item) {
        return item.fields().isEmpty() && item.children().isEmpty();
    }

    private static Item differences(Item source, Item written, Predicate<String> kept) {
        Item form = new Item();
        for (String name : names(source, written)) {
            if ((isOwn(name) || kept.test(name)) && !same(source.field(name), written.field(name))) {
                source.field(name).ifPresent(field -> side(form, "source").set(name, Optional.of(field)));
                written.field(name).ifPresent(field -> side(form, "lintel").set(name, Optional.of(field)));
            }
        }
        return form;
    }

    private static Item side(Item form, String name) {
        if (form.children(name).isEmpty()) {
            form.add(name, new Item());
        }
        return form.children(name).get(0);
    }

    private static List<String> names(Item first, Item second) {
        return Stream.concat(first.fields().stream(), second.fields().stream())
                .map(Item.Field::name)
                .distinct()
                .toList();
    }

    private static boolean same(Optional<Item.Field> first, Optional<Item.Field> second) {
        return first.map(Item.Field::tokens).equals(second.map(Item.Field::tokens));
    }

    /** Gives an object the form that the annotations of its term record, and returns the fields that this changed. */
    static Set<String> restore(Item written, Map<String, String> annotations) {
        String text = annotations.get(Annotations.BSDD_FORM);
        try {
            return text == null ? Set.of() : restore(written, BsddJson.parse(text, written.place()));
        } catch (IOException | LintelException e) {
            // Someone has edited the annotation. Lintel's own form says the same.
            return Set.of();
        }
    }

    private static Set<String> restore(Item written, Item form) {
        Item source = side(form, "source");
        Item expected = side(form, "lintel");
        Set<String> restored = new HashSet<>();
        for (String name : names(source, expected)) {
            if (same(written.field(name), expected.field(name))) {
                written.set(name, source.field(name));
                restored.add(name);
            }
        }
        for (String field : RELATIONS) {
            List<Item> relations = written.children(field);
            if (!relations.isEmpty() && relations.size() == form.children(field).size()) {
                IntStream.range(0, relations.size())
                        .forEach(i ->
                                restore(relations.get(i), form.children(field).get(i)));
                restored.add(field);
            }
        }
        return restored;
    }
}
