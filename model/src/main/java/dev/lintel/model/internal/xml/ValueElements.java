package dev.lintel.model.internal.xml;

import dev.lintel.model.Value;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** Reads the elements that stand for the values of attributes. */
final class ValueElements {
    private static final String WRAPPER = "-wrapper";
    private static final String ROW = "Seq-";

    private final Schema schema;
    private final InstanceElements instances;

    ValueElements(Schema schema, InstanceElements instances) {
        this.schema = schema;
        this.instances = instances;
    }

    /** The content of an element, as a value of this type. */
    Value read(Type declared, Element element, AttributeSite place) {
        Type type = declared.base();
        List<Element> children = element.children();
        if (type instanceof Entity entity
                && (instances.isInstance(element, entity)
                        || !element.type().isEmpty()
                        || instances.isEmptyInstance(element))) {
            return instances.read(element, entity.name(), place.draft());
        }
        if (type instanceof SelectType && !element.reference().isEmpty()) {
            return instances.read(element, "", place.draft());
        }
        if (element.isNil() && element.reference().isEmpty()) {
            return Value.Absent.UNSET;
        }
        if (type instanceof SelectType && !element.type().isEmpty()) {
            return named(declared, element.type(), element, place);
        }
        if (!element.reference().isEmpty() || (!element.valueAttributes().isEmpty() && !isBinary(type))) {
            return place.lost(
                    element, "has an element <" + element.name() + "> with attributes that no " + declared + " has");
        }
        if (children.isEmpty()) {
            return isBinary(type) ? binary(element, place) : TextValues.read(declared, element.takeText(), place);
        }
        InstanceElements.reportText(place.draft(), element);
        if (type instanceof Type.Aggregate aggregate) {
            List<Value> members = new ArrayList<>();
            for (Element child : element.takeChildren()) {
                members.add(member(aggregate, child, place.at(child)));
            }
            return new Value.Aggregate(Rows.byPosition(children, members, place));
        }
        if (children.size() > 1) {
            return place.lost(element, "takes one value, but holds " + children.size() + " elements");
        }
        Element child = element.takeChildren().get(0);
        return named(declared, child.name(), child, place.at(child));
    }

    /** Whether the element of an aggregate is itself its one member, as the first XSD of IFC4 has RelatedObjects. */
    boolean isOneMember(Type declared, Element element) {
        if (!(declared.base() instanceof Type.Aggregate aggregate)) {
            return false;
        }
        Type member = aggregate.member().base();
        return member instanceof Entity entity
                ? instances.isInstance(element, entity)
                : member instanceof SelectType && (!element.reference().isEmpty() || instances.namesAnEntity(element));
    }

    private static Value binary(Element element, AttributeSite place) {
        String text = element.takeText();
        try {
            String hex = element.name().startsWith("base64")
                    ? HexFormat.of().formatHex(Base64.getDecoder().decode(text.replaceAll("\\s", "")))
                    : text;
            return TextValues.binary(hex, element.takeAttribute("extraBits").strip(), place);
        } catch (IllegalArgumentException e) {
            return place.lost(element, "is " + AttributeSite.quoted(text) + ", which is not Base64");
        }
    }

    /** In a list of lists, an element is a row if its name says so, and else one of the innermost members. */
    private Value member(Type.Aggregate aggregate, Element element, AttributeSite place) {
        Type type = aggregate.member();
        boolean isRow = element.name().startsWith(ROW)
                || (type instanceof NamedType named && plain(element.name()).equalsIgnoreCase(named.name()));
        return named(isRow ? type : Rows.innermost(aggregate).member(), element.name(), element, place);
    }

    /** An element whose name tells its type. */
    private Value named(Type declared, String name, Element element, AttributeSite place) {
        NamedType type = schema.type(plain(name)).orElse(null);
        boolean isValue = name.endsWith(WRAPPER) || name.startsWith(ROW);
        if (type instanceof Entity || (type == null && !isValue)) {
            return instances.read(element, plain(name), place.draft());
        }
        if (type instanceof SelectType || (type == null && declared.base() instanceof SelectType)) {
            return place.lost(element, "holds <" + name + ">, which is not a value type in " + schema);
        }
        if (place.depth() >= AttributeSite.MAX_DEPTH) {
            return place.lost(element, "is nested deeper than the limit of " + AttributeSite.MAX_DEPTH);
        }
        // Rows, and the wrappers of simple types such as double-wrapper, add nothing to the declared type.
        Value value = read(type == null ? declared : type, element, place.deeper());
        return type == null || type == declared || value instanceof Value.Absent ? value : new Value.Typed(type, value);
    }

    private static String plain(String name) {
        return name.endsWith(WRAPPER) ? name.substring(0, name.length() - WRAPPER.length()) : name;
    }

    private static boolean isBinary(Type type) {
        return type instanceof Type.Simple simple && simple.primitive() == Type.Primitive.BINARY;
    }
}
