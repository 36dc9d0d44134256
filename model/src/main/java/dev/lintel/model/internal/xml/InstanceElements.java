package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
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
    private final boolean isLongForm;
    private final ValueElements values;

    /** @param isLongForm whether the file is in the form of IFC2X3, where an instance always has an element of its own */
    InstanceElements(Schema schema, Drafts drafts, boolean isLongForm) {
        this.isLongForm = isLongForm;
        this.schema = schema;
        this.drafts = drafts;
        this.values = new ValueElements(schema, this);
    }

    /**
     * Reads an element that is not inside another instance. A reference here links nothing, but its target should
     * exist.
     */
    void readTop(Element element) {
        if (element.reference().isEmpty()) {
            define(element, element.name());
        } else {
            drafts.mention(element.takeReference(), element.name(), element.line());
        }
    }

    /**
     * An instance, or a reference to one.
     *
     * @param entityName its entity, unless {@code xsi:type} names another
     * @param around the instance against which a faulty reference is reported
     */
    Value read(Element element, String entityName, Draft around) {
        if (!element.reference().isEmpty()) {
            String reference = element.takeReference();
            if (element.hasContent()) {
                element.dismiss();
                around.report(
                        Fault.SYNTAX,
                        element.line(),
                        "<" + element.name() + "> refers to '" + reference
                                + "', so the rest of its content was left out");
            }
            return drafts.referTo(reference).reference();
        }
        return element.isNil() && element.attribute("id").isEmpty() ? Value.Absent.UNSET : define(element, entityName);
    }

    private Value define(Element element, String entityName) {
        String name = element.type().isEmpty() ? entityName : element.type();
        Entity entity = schema.entity(name).orElse(null);
        Draft draft = drafts.define(element.attribute("id"), element.line(), entity);
        if (entity == null) {
            String message =
                    name + " is not an entity of " + schema + "; the element was left out with all that it holds";
            draft.report(Fault.UNKNOWN_ENTITY, element.line(), message);
            element.children().forEach(this::leaveOut);
            element.dismiss();
        } else {
            fill(draft, entity, element);
        }
        return draft.reference();
    }

    /** Records the ids inside an element that is left out, so that references to them are not reported as well. */
    private void leaveOut(Element element) {
        if (element.reference().isEmpty() && !element.attribute("id").isEmpty()) {
            drafts.define(element.attribute("id"), element.line(), null);
        }
        element.children().forEach(this::leaveOut);
    }

    /** Whether an element that is named after an attribute is itself an instance, and does not just surround some. */
    boolean isInstance(Element element, Entity declared) {
        return !element.reference().isEmpty()
                || namesAnEntity(element)
                || !element.valueAttributes().isEmpty()
                || element.children().stream()
                        .anyMatch(child -> declared.attribute(child.name()).isPresent()
                                || declared.inverse(child.name()).isPresent());
    }

    /** On an element that surrounds instances, xsi:type may just say what they are. */
    boolean namesAnEntity(Element element) {
        return element.type().startsWith("Ifc")
                && !(schema.type(element.type()).orElse(null) instanceof DefinedType)
                && element.children().stream()
                        .noneMatch(child -> schema.entity(child.name()).isPresent());
    }

    /** Whether an element with nothing in it is an instance whose attributes are all unset. */
    boolean isEmptyInstance(Element element) {
        return element.children().isEmpty() && !(isLongForm && element.type().isEmpty());
    }

    private void fill(Draft draft, Entity entity, Element element) {
        Map<Attribute, String> arraySizes = new LinkedHashMap<>();
        for (String name : element.valueAttributes()) {
            String text = element.takeAttribute(name);
            AttributeSite place = place(draft, entity, name, element.line(), arraySizes);
            if (place != null) {
                Type type = place.attribute().type();
                // Serializers write an empty attribute for an empty list, where the list should be unset.
                boolean isNone =
                        place.attribute().optional() && type.base() instanceof Type.Aggregate && text.isBlank();
                draft.give(place.attribute(), isNone ? Value.Absent.UNSET : TextValues.read(type, text, place));
            }
        }
        for (Element child : element.takeChildren()) {
            Optional<InverseAttribute> inverse = entity.inverse(child.name());
            if (inverse.isPresent()) {
                readInverse(draft, inverse.get(), child);
            } else {
                readAttribute(draft, entity, child, arraySizes);
            }
        }
        arraySizes.forEach((attribute, arraySize) -> draft.set(
                attribute,
                Rows.cut(draft.get(attribute), arraySize, new AttributeSite(draft, attribute, element.line()))));
        reportText(draft, element);
    }

    private void readAttribute(Draft draft, Entity entity, Element element, Map<Attribute, String> arraySizes) {
        Attribute attribute = entity.attribute(element.name()).orElse(null);
        if (attribute != null && values.isOneMember(attribute.type(), element)) {
            // The XSD allows one such element, but the meaning of several is just as certain.
            Type member = ((Type.Aggregate) attribute.type().base()).member();
            Value value = values.read(member, element, new AttributeSite(draft, attribute, element.line()));
            if (value != Value.Absent.UNSET) {
                drafts.append(draft, attribute, value);
            }
            return;
        }
        AttributeSite place = place(draft, entity, element.name(), element.line(), arraySizes);
        if (place == null) {
            element.dismiss();
        } else {
            arraySizes.put(place.attribute(), element.attribute("arraySize"));
            draft.give(place.attribute(), values.read(place.attribute().type(), element, place));
        }
    }

    /** Null, with a diagnostic, if the entity has no such attribute or the element has given it already. */
    private static @Nullable AttributeSite place(
            Draft draft, Entity entity, String name, int line, Map<Attribute, String> given) {
        Attribute attribute = entity.attribute(name).orElse(null);
        if (attribute == null) {
            draft.report(
                    Fault.UNKNOWN_ATTRIBUTE, line, name + " is not an attribute of " + entity + "; it was left out");
        } else if (given.putIfAbsent(attribute, "") != null) {
            draft.report(attribute, line, "is given more than once; only the first was kept");
        } else {
            return new AttributeSite(draft, attribute, line);
        }
        return null;
    }

    private void readInverse(Draft draft, InverseAttribute inverse, Element element) {
        boolean surrounds = element.type().isEmpty() && !isInstance(element, inverse.source());
        for (Element each : surrounds ? element.takeChildren() : List.of(element)) {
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
        String text = element.takeText().strip();
        if (!text.isEmpty()) {
            String message = "the text " + AttributeSite.quoted(text) + " in <" + element.name() + "> was left out";
            draft.report(Fault.SYNTAX, element.line(), message);
        }
    }
}
