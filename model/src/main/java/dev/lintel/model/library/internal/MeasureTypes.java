package dev.lintel.model.library.internal;

import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import java.util.Optional;

/** Finds the IFC type of a template's values, also where the template only implies it. */
public final class MeasureTypes {
    private MeasureTypes() {}

    /** The template's own measure type, or else that of its kind of quantity, or else that of its enumeration. */
    public static Optional<String> of(PropertyTemplate template) {
        return template.measureType()
                .or(() -> template.type().flatMap(TemplateType::measureType))
                .or(() -> template.enumeration().map(PropertyEnumeration::valueType));
    }
}
