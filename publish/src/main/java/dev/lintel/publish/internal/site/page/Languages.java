package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages that a site offers. */
public final class Languages {
    private Languages() {}

    /**
     * The tags besides the library's own. Regions are offered only where some term is worded for two of one language:
     * IFC4's library says "de" for some terms and "de-DE" for others, and means the same.
     */
    public static SortedSet<String> translatedInto(PropertyLibrary library) {
        Set<String> regional = new HashSet<>();
        Stream.<Stream<? extends Definition>>of(
                        library.dictionary().classes().stream(),
                        library.dictionary().properties().stream(),
                        library.sets().stream(),
                        library.sets().stream().flatMap(set -> set.allProperties().stream()),
                        library.enumerations().stream(),
                        library.enumerations().stream().flatMap(enumeration -> enumeration.values().stream()))
                .flatMap(terms -> terms)
                .forEach(term -> {
                    Set<String> seen = new HashSet<>();
                    Stream.concat(library.language().stream(), term.translations().keySet().stream())
                            .distinct()
                            .map(Languages::primary)
                            .filter(language -> !seen.add(language))
                            .forEach(regional::add);
                });
        return library.translationLanguages().stream()
                .filter(tag -> !library.language().equals(Optional.of(tag)))
                .map(tag -> regional.contains(primary(tag)) ? tag : primary(tag))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String primary(String tag) {
        return tag.split("-")[0];
    }

    /** The language's name in itself, as a speaker would look for it. */
    public static String name(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        String name = locale.getDisplayName(locale);
        return name.isEmpty() ? tag : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }
}
