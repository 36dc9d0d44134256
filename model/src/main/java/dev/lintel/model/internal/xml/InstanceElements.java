package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the elements that stand for instances, wherever they are nested. The schema says what each child is. */
final class InstanceElements {
    private final Schema schema;
    private final Drafts drafts;
    private final ValueElements values;

    InstanceElements(Schema schema, Drafts drafts) {
        this.schema = schema;
        this.drafts = drafts;
        this.values = new ValueElements(schema, this);
    }

    /**
     * An instance, or a reference to one.
     *
     * @param entityName its entity, unless {@code xsi:type} names another
     * @param around the instance to which a fault of a reference is laid
     */
    Value read(Element element, String entityName, @Nullable Draft around) {
        String reference = element.reference();
        if (!reference.isEmpty()) {
            Draft target = drafts.referTo(reference);
            if (around != null && hasContent(element)) {
                around.report(
                        Fault.SYNTAX,
                        element.line(),
                        "<" + element.name() + "> refers to '" + reference + "', so what else it holds was left out");
            }
            return target.reference();
        }
        if (element.isNil() && !hasContent(element) && element.attribute("id").isEmpty()) {
            return Value.Absent.UNSET;
        }
        String name = element.type().isEmpty() ? entityName : element.type();
        Entity entity = schema.entity(name).orElse(null);
        Draft draft = drafts.define(element.attribute("id"), element.line(), entity);
        if (entity == null) {
            String message = name + " is no entity of " + schema + "; the element was left out with all that it holds";
            draft.report(Fault.UNKNOWN_ENTITY, element.line(), message);
            element.children().forEach(this::leaveOut);
        } else {
            fill(draft, entity, element);
        }
        return draft.reference();
    }

    /** Makes the ids within a lost element known, so that a reference to one is no further fault. */
    private void leaveOut(Element element) {
        if (element.reference().isEmpty() && !element.attribute("id").isEmpty()) {
            drafts.define(element.attribute("id"), element.line(), null);
        }
        element.children().forEach(this::leaveOut);
    }

    /** Whether an element that is named after an attribute only surrounds instances, and is not one itself. */
    boolean surrounds(Element element, Entity declared) {
        return element.type().isEmpty()
                && element.reference().isEmpty()
                && !element.hasValueAttributes()
                && element.children().stream()
                        .noneMatch(child -> declared.attribute(child.name()).isPresent()
                                || declared.inverse(child.name()).isPresent());
    }

    static boolean hasContent(Element element) {
        return element.hasValueAttributes()
                || !element.children().isEmpty()
                || !element.text().isBlank();
    }

    private void fill(Draft draft, Entity entity, Element element) {
        Map<Attribute, String> arraySizes = new LinkedHashMap<>();
        element.attributes().forEach((name, text) -> {
            AttributeSite place =
                    Element.isLayout(name) ? null : place(draft, entity, name, element.line(), arraySizes);
            if (place != null) {
                Type type = place.attribute().type();
                // Serializers write an empty attribute for a list that they hold empty in place of none.
                boolean isNone =
                        place.attribute().optional() && type.base() instanceof Type.Aggregate && text.isBlank();
                draft.set(place.attribute(), isNone ? Value.Absent.UNSET : TextValues.read(type, text, place));
            }
        });
        for (Element child : element.children()) {
            Optional<InverseAttribute> inverse = entity.inverse(child.name());
            AttributeSite place =
                    inverse.isPresent() ? null : place(draft, entity, child.name(), child.line(), arraySizes);
            if (place != null) {
                arraySizes.put(place.attribute(), child.attribute("arraySize"));
                draft.set(place.attribute(), values.read(place.attribute().type(), child, place));
            }
            inverse.ifPresent(found -> readInverse(draft, found, child));
        }
        arraySizes.forEach((attribute, arraySize) -> draft.set(
                attribute,
                Rows.cut(draft.get(attribute), arraySize, new AttributeSite(draft, attribute, element.line()))));
        reportText(draft, element);
    }

    /** Null, with a diagnostic, if the entity has no such attribute or the element has given it already. */
    private static @Nullable AttributeSite place(
            Draft draft, Entity entity, String name, int line, Map<Attribute, String> given) {
        Attribute attribute = entity.attribute(name).orElse(null);
        if (attribute == null) {
            draft.report(Fault.UNKNOWN_ATTRIBUTE, line, name + " is no attribute of " + entity + "; it was left out");
        } else if (given.putIfAbsent(attribute, "") != null) {
            draft.report(attribute, line, "is given more than once; only the first was kept");
        } else {
            return new AttributeSite(draft, attribute, line);
        }
        return null;
    }

    private void readInverse(Draft draft, InverseAttribute inverse, Element element) {
        boolean surrounds = surrounds(element, inverse.source());
        for (Element each : surrounds ? element.children() : List.of(element)) {
            String entityName = surrounds ? each.name() : inverse.source().name();
            if (read(each, entityName, draft) instanceof Value.Reference holder) {
                drafts.link(holder, inverse.attribute(), draft);
            }
        }
        if (surrounds) {
            reportText(draft, element);
        }
    }

    static void reportText(Draft draft, Element element) {
        if (!element.text().isBlank()) {
            String message = "the text " + AttributeSite.quoted(element.text().strip()) + " in <" + element.name()
                    + "> was left out";
            draft.report(Fault.SYNTAX, element.line(), message);
        }
    }
}
