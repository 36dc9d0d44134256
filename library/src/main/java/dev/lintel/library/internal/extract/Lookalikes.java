package dev.lintel.library.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.internal.unit.UnitTypes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds names in a library that are probably meant to be the same, and names that are used for different sorts of
 * value.
 */
final class Lookalikes {
    private static final int LISTED_SETS = 3;
    private static final int SHORTEST_TYPO = 7;
    private static final int LONGEST_TYPO = 100;

    private record Use(String set, PropertyTemplate property) {}

    private final PropertyLibrary library;
    private final Map<String, List<Use>> uses = new TreeMap<>();

    Lookalikes(PropertyLibrary library) {
        this.library = library;
        library.sets()
                .forEach(set -> set.allProperties()
                        .forEach(property -> uses.computeIfAbsent(property.name(), name -> new ArrayList<>())
                                .add(new Use(set.name(), property))));
    }

    void report(Consumer<String> warnings) {
        groups(library.sets().stream().map(SetTemplate::name).toList())
                .forEach(names -> warnings.accept("near-duplicate sets: '" + String.join("', '", names) + "'"));
        groups(uses.keySet())
                .forEach(names -> warnings.accept("near-duplicate properties: "
                        + names.stream()
                                .map(name -> "'" + name + "' " + where(uses.getOrDefault(name, List.of())))
                                .collect(Collectors.joining(", "))));
        uses.forEach((name, same) -> {
            Map<String, List<Use>> bySort = same.stream()
                    .filter(use -> sort(use.property).isPresent())
                    .collect(Collectors.groupingBy(
                            use -> sort(use.property).orElseThrow(), TreeMap::new, Collectors.toList()));
            if (bySort.size() > 1) {
                warnings.accept("'" + name + "' has conflicting types in different sets: "
                        + bySort.values().stream()
                                .map(alike ->
                                        alike.get(0).property.measureType().orElseThrow() + " " + where(alike))
                                .collect(Collectors.joining(", ")));
            }
        });
    }

    /** What a type measures, or else its family. A label and a text are one sort, and so are a length and a positive length. */
    private static Optional<String> sort(PropertyTemplate property) {
        return property.measureType()
                .map(type -> UnitTypes.of(type)
                        .orElseGet(() -> DataTypes.isNumeric(type)
                                ? "number"
                                : Objects.toString(DataTypes.familyOf(type), type)));
    }

    private static String where(List<Use> uses) {
        List<String> sets = uses.stream().map(Use::set).distinct().toList();
        return sets.stream()
                .limit(LISTED_SETS)
                .collect(Collectors.joining(
                        ", ",
                        "(in ",
                        sets.size() > LISTED_SETS ? " and " + (sets.size() - LISTED_SETS) + " more)" : ")"));
    }

    /** Names are alike if they differ only in letter case, spaces and punctuation, or by one letter that is missing or swapped. */
    private static List<List<String>> groups(Collection<String> names) {
        Map<String, List<String>> byKey = names.stream()
                .filter(name -> !TypedWords.key(name).isEmpty())
                .collect(Collectors.groupingBy(TypedWords::key, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        for (String key : List.copyOf(byKey.keySet())) {
            slips(key)
                    .filter(other -> !other.equals(key) && byKey.containsKey(key) && byKey.containsKey(other))
                    .findFirst()
                    .ifPresent(other -> requireNonNull(byKey.get(other)).addAll(requireNonNull(byKey.remove(key))));
        }
        return byKey.values().stream().filter(group -> group.size() > 1).toList();
    }

    /**
     * Names that differ in a digit, or in a letter at either end as in "OffsetX", are different names. The s of a
     * plural is the exception.
     */
    private static Stream<String> slips(String key) {
        if (key.length() < SHORTEST_TYPO || key.length() > LONGEST_TYPO) {
            return Stream.of();
        }
        return Stream.concat(
                Stream.of(key.replaceFirst("s$", "")),
                IntStream.range(1, key.length() - 1)
                        .filter(at -> Character.isLetter(key.charAt(at)))
                        .boxed()
                        .flatMap(at -> Stream.of(
                                key.substring(0, at) + key.substring(at + 1),
                                key.substring(0, at) + key.charAt(at + 1) + key.charAt(at) + key.substring(at + 2))));
    }
}
