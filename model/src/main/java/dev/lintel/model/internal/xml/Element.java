package dev.lintel.model.internal.xml;

import dev.lintel.model.internal.file.XmlInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XML element with all that is in it. Names are local: exporters differ in which prefixes they use.
 *
 * @param type the name that {@code xsi:type} gives, or empty
 */
record Element(
        String name,
        int line,
        String type,
        boolean isNil,
        Map<String, String> attributes,
        List<Element> children,
        String text) {
    /** The attributes with which ISO 10303-28 lays out values, as opposed to those that are values. */
    private static final Set<String> LAYOUT =
            Set.of("id", "ref", "href", "pos", "path", "proxy", "cType", "itemType", "arraySize");

    /** Reads from the start of an element to its end. */
    static Element read(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        int line = XmlInput.line(xml);
        String type = Objects.toString(xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type"), "");
        String nil = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
        Map<String, String> attributes = attributes(xml);
        List<Element> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(xml));
            } else if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getText());
            }
        }
        return new Element(
                name,
                line,
                type.substring(type.indexOf(':') + 1).strip(),
                "true".equalsIgnoreCase(nil) || "1".equals(nil),
                attributes,
                List.copyOf(children),
                children.isEmpty() ? text.toString() : text.toString().strip());
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new LinkedHashMap<>(4);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String namespace = xml.getAttributeNamespace(i);
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace)
                    && !XMLConstants.XML_NS_URI.equals(namespace)) {
                attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
            }
        }
        return attributes;
    }

    static boolean isLayout(String attribute) {
        return LAYOUT.contains(attribute);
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

    boolean hasValueAttributes() {
        return !LAYOUT.containsAll(attributes.keySet());
    }
}
