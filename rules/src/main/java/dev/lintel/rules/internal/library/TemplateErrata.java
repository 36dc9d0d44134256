package dev.lintel.rules.internal.library;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import java.util.Optional;
import java.util.stream.Stream;

/** Known defects of IFC4's standard templates. A model that does what was meant is accepted, with a note. */
public final class TemplateErrata {
    /** The annotation that holds the note on a corrected template. */
    static final String NOTE = "Lintel.TemplateErratum";

    private static final String STOREY = "Qto_BuildingStoreyBaseQuantities";
    private static final String PROXY = "Qto_BuildingElementProxyQuantities";

    private TemplateErrata() {}

    public static PropertyLibrary correct(PropertyLibrary library) {
        if (library.set(STOREY).isEmpty() && library.set(PROXY).isEmpty()) {
            return library;
        }
        return library.toBuilder()
                .sets(library.sets().stream().map(TemplateErrata::correct).toList())
                .build();
    }

    private static SetTemplate correct(SetTemplate set) {
        return set.toBuilder()
                .properties(set.properties().stream()
                        .flatMap(property -> correct(set.name(), property))
                        .toList())
                .build();
    }

    private static Stream<PropertyTemplate> correct(String set, PropertyTemplate published) {
        if (set.equals(STOREY) && published.name().equals("NetHeigtht")) {
            return Stream.of(
                    published,
                    published.toBuilder()
                            .name("NetHeight")
                            .annotation(NOTE, "the library misspells it NetHeigtht")
                            .build());
        }
        if (set.equals(PROXY)
                && published.name().matches("NetSurfaceArea|NetVolume")
                && published.type().equals(Optional.of(TemplateType.Q_COUNT))) {
            return Stream.of(published.toBuilder()
                    .type(null)
                    .annotation(NOTE, "the library calls it a count by mistake")
                    .build());
        }
        return Stream.of(published);
    }
}
