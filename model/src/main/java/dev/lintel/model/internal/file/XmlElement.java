package dev.lintel.model.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * An element of an XML document that is small enough to hold in memory. Names are read without their namespace,
 * because people's files often have another one or none.
 */
public record XmlElement(
        String name, int line, Map<String, String> attributes, String text, List<XmlElement> children) {
    /** Reads the next element with all that it holds. Each text and attribute value goes through {@code cleaning}. */
    public static XmlElement read(XMLStreamReader xml, UnaryOperator<String> cleaning) throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        String name = xml.getLocalName();
        int line = XmlInput.line(xml);
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), cleaning.apply(xml.getAttributeValue(i)));
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(read(xml, cleaning));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new XmlElement(name, line, attributes, cleaning.apply(text.toString()), children);
    }

    /** An element to fill and write. Its name may have a prefix that an {@code xmlns:} attribute declares. */
    public static XmlElement of(String name) {
        return of(name, "");
    }

    public static XmlElement of(String name, String text) {
        return new XmlElement(name, 0, new LinkedHashMap<>(), text, new ArrayList<>());
    }

    public XmlElement set(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public XmlElement set(String attribute, Optional<String> value) {
        return value.map(given -> set(attribute, given)).orElse(this);
    }

    public XmlElement add(XmlElement child) {
        children.add(child);
        return this;
    }

    public XmlElement addAll(Stream<XmlElement> more) {
        more.forEachOrdered(children::add);
        return this;
    }

    /** The elements at the end of a path of names. */
    public List<XmlElement> all(String... path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** The first element at the end of the path, or else an empty one. */
    public XmlElement first(String... path) {
        return all(path).stream().findFirst().orElseGet(() -> new XmlElement("", line, Map.of(), "", List.of()));
    }

    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Writes this element as a document in UTF-8, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(UTF_8));
        try {
            // XMLStreamWriter neither indents nor escapes a line break in an attribute.
            TransformerHandler xml =
                    ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
            xml.getTransformer().setOutputProperty(OutputKeys.METHOD, "xml");
            xml.getTransformer().setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            xml.getTransformer().setOutputProperty(OutputKeys.INDENT, "yes");
            xml.getTransformer().setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            xml.setResult(new StreamResult(out));
            xml.startDocument();
            write(xml);
            xml.endDocument();
        } catch (SAXException | TransformerConfigurationException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void write(TransformerHandler xml) throws SAXException {
        AttributesImpl all = new AttributesImpl();
        attributes.forEach((key, value) -> all.addAttribute("", key, key, "CDATA", writable(value)));
        xml.startElement("", name, name, all);
        xml.characters(writable(text).toCharArray(), 0, text.length());
        for (XmlElement child : children) {
            child.write(xml);
        }
        xml.endElement("", name, name);
    }

    /** Whether XML 1.0 has a way to write each character of the text. It has none for most control characters. */
    public static boolean canHold(String text) {
        return text.codePoints()
                .allMatch(c -> c < ' '
                        ? c == '\t' || c == '\n' || c == '\r'
                        : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE);
    }

    private static String writable(String text) {
        if (!canHold(text)) {
            throw new LintelException("the text '" + Printable.of(text) + "' has a character that XML does not allow");
        }
        return text;
    }
}
