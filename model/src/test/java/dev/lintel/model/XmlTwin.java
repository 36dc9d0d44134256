package dev.lintel.model;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import java.util.Locale;
import javax.xml.XMLConstants;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a model as ifcXML, in the long form of IFC2X3 or the short one of IFC4. Binaries lose their first digit. */
record XmlTwin(Document document, boolean isLong) {
    /** What XML cannot hold, or reads as a space. It is written as a question mark. */
    static final String UNWRITABLE = "[\\x00-\\x1F\\uFFFE\\uFFFF]";

    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    void write(Model model) {
        Element root = document.createElement(isLong ? "iso_10303_28" : "ifcXML");
        document.appendChild(root);
        Element container = isLong ? child(root, "uos") : root;
        container.setAttribute("configuration", model.schema().name());
        for (Instance instance : model.instances()) {
            Element element = child(container, instance.entity().name());
            element.setAttribute("id", "i" + instance.id());
            for (Attribute attribute : instance.entity().attributes()) {
                attribute(element, attribute, instance.get(attribute));
            }
        }
    }

    private void attribute(Element holder, Attribute attribute, Value value) {
        if (value instanceof Value.Absent) {
            return;
        }
        Type type = attribute.type();
        Value only = value.members().size() == 1 && !(value instanceof Value.Typed)
                ? value.members().get(0)
                : value;
        if (!isLong && only instanceof Instance instance && (only != value || type instanceof Entity)) {
            Element element = refer(child(holder, attribute.name()), instance);
            element.setAttributeNS(XSI, "xsi:type", instance.entity().name());
        } else if (value instanceof Instance || value instanceof Value.Typed) {
            member(child(holder, attribute.name()), type, value);
        } else if (isLong || value instanceof Value.Aggregate) {
            content(child(holder, attribute.name()), type, value);
        } else {
            holder.setAttribute(attribute.name(), text(value));
        }
    }

    private Element member(Element parent, Type type, Value value) {
        if (value instanceof Instance instance) {
            return refer(child(parent, instance.entity().name()), instance);
        }
        Type actual = value instanceof Value.Typed typed ? typed.type() : type;
        String name = actual instanceof NamedType named
                ? named.name() + (isLong ? "" : "-wrapper")
                : actual instanceof Type.Aggregate ? "Seq-row" : "simple-wrapper";
        Element element = child(parent, name);
        content(element, actual, value.unwrapped());
        return element;
    }

    private void content(Element element, Type type, Value value) {
        if (type.base() instanceof Type.Aggregate aggregate) {
            for (int i = 0; i < value.members().size(); i++) {
                member(element, aggregate.member(), value.members().get(i)).setAttribute("pos", "" + i);
            }
        } else {
            element.setTextContent(text(value));
        }
    }

    private static String text(Value value) {
        if (value instanceof Value.Text text) {
            return text.value().replaceAll(UNWRITABLE, "?");
        }
        if (value instanceof Value.Item item) {
            return item.name().toLowerCase(Locale.ROOT);
        }
        if (value instanceof Value.Logical logical) {
            return logical.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof Value.Real real
                ? Double.toString(real.value())
                : value.toString().replaceAll("^\"\\d|\"$", "");
    }

    private static Element refer(Element element, Instance instance) {
        element.setAttribute("ref", "i" + instance.id());
        element.setAttributeNS(XSI, "xsi:nil", "true");
        return element;
    }

    private Element child(Element parent, String name) {
        return (Element) parent.appendChild(document.createElement(name));
    }
}
