package dev.lintel.model.internal.xml;

import dev.lintel.model.internal.file.XmlInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML element with all that is in it. Names are local: exporters differ in which prefixes they use.
 *
 * <p>It remembers which of its parts have been taken, so that {@link #leftOver} can name whatever the reader did not
 * use.
 */
final class Element {
    /** The attributes with which ISO 10303-28 lays out values, as opposed to those that are values. */
    private static final Set<String> LAYOUT =
            Set.of("id", "pos", "path", "cType", "itemType", "arraySize", "attributeType");

    /** Attributes that are not values of an instance either, but say something that must not be passed over. */
    private static final Set<String> LINKS = Set.of("ref", "href", "proxy", "edo", "xml:lang");

    private final String name;
    private final int line;
    private final String type;
    private final boolean isNil;
    private final Map<String, String> attributes;
    private final List<Element> children = new ArrayList<>(0);
    private final List<String> takenAttributes = new ArrayList<>(0);
    private String text = "";
    private boolean isTextTaken;
    private boolean areChildrenTaken;
    private boolean isDismissed;

    /** Just the start tag at which the reader stands. */
    Element(XMLStreamReader xml) {
        name = xml.getLocalName();
        line = XmlInput.line(xml);
        String named = Objects.toString(xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type"), "");
        type = named.substring(named.indexOf(':') + 1).strip();
        String nil = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
        isNil = "true".equalsIgnoreCase(nil) || "1".equals(nil);
        attributes = xml.getAttributeCount() == 0 ? Map.of() : new LinkedHashMap<>(4);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String namespace = xml.getAttributeNamespace(i);
            String local = xml.getAttributeLocalName(i);
            if (XMLConstants.XML_NS_URI.equals(namespace)) {
                if (local.equals("lang")) {
                    attributes.put("xml:lang", xml.getAttributeValue(i));
                }
            } else if (!isForValidators(namespace, local)
                    && attributes.putIfAbsent(local, xml.getAttributeValue(i)) != null) {
                attributes.put(Objects.toString(xml.getAttributePrefix(i), "") + ":" + local, xml.getAttributeValue(i));
            }
        }
    }

    private static boolean isForValidators(@Nullable String namespace, String local) {
        return XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace)
                && (local.equals("type") || local.equals("nil") || local.endsWith("chemaLocation"));
    }

    /** Reads from the start of an element to its end. */
    static Element read(XMLStreamReader xml) throws XMLStreamException {
        Element element = new Element(xml);
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                element.children.add(read(xml));
            } else if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getText());
            }
        }
        element.text =
                element.children.isEmpty() ? text.toString() : text.toString().strip();
        return element;
    }

    String name() {
        return name;
    }

    int line() {
        return line;
    }

    /** The name that {@code xsi:type} gives, or empty. */
    String type() {
        return type;
    }

    /** Whether it is marked as having no value, and indeed has none. */
    boolean isNil() {
        return isNil && !hasContent();
    }

    /** Trimmed, and empty if it is not there. */
    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    /** The id that this element refers to, or empty. */
    String reference() {
        String href = attribute("href");
        return href.isEmpty() ? attribute("ref") : href.substring(href.startsWith("#") ? 1 : 0);
    }

    List<Element> children() {
        return children;
    }

    /** The names of the attributes that can be values of an instance. */
    List<String> valueAttributes() {
        List<String> names = new ArrayList<>(0);
        for (String attribute : attributes.keySet()) {
            if (!LAYOUT.contains(attribute) && !LINKS.contains(attribute)) {
                names.add(attribute);
            }
        }
        return names;
    }

    boolean hasContent() {
        return !children.isEmpty() || !text.isBlank() || !valueAttributes().isEmpty();
    }

    /** As it is written, and empty if it is not there. */
    String takeAttribute(String attribute) {
        takenAttributes.add(attribute);
        return attributes.getOrDefault(attribute, "");
    }

    String takeReference() {
        String reference = reference();
        takenAttributes.add("href");
        if (attribute("ref").equals(reference)) {
            takenAttributes.add("ref");
        }
        return reference;
    }

    String takeText() {
        isTextTaken = true;
        return text;
    }

    /** The caller must read or dismiss each of them. */
    List<Element> takeChildren() {
        areChildrenTaken = true;
        return children;
    }

    /** Marks all of it as dealt with, by a diagnostic or because it holds no data. */
    void dismiss() {
        isDismissed = true;
    }

    /** Gives a message and a line for each part that was neither taken nor dismissed. */
    void leftOver(ObjIntConsumer<String> report) {
        if (isDismissed) {
            return;
        }
        attributes.forEach((attribute, value) -> {
            if (!LAYOUT.contains(attribute) && !takenAttributes.contains(attribute) && !value.isBlank()) {
                report.accept(attribute + "=" + AttributeSite.quoted(value) + " in <" + name + "> was left out", line);
            }
        });
        if (!isTextTaken && !text.isBlank()) {
            report.accept("the text " + AttributeSite.quoted(text.strip()) + " in <" + name + "> was left out", line);
        }
        for (Element child : children) {
            if (areChildrenTaken) {
                child.leftOver(report);
            } else {
                report.accept("<" + child.name + "> in <" + name + "> was left out", child.line);
            }
        }
    }
}
