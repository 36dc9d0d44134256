package dev.lintel.library.internal.psd;

import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element. Names are local, because PSD files come in several namespaces and in none. */
record PsdElement(String name, int line, Map<String, String> attributes, String text, List<PsdElement> children) {
    /** Reads the next element with all that it holds. */
    static PsdElement read(XMLStreamReader xml) throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        String name = xml.getLocalName();
        int line = XmlInput.line(xml);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), Texts.clean(xml.getAttributeValue(i)));
        }
        StringBuilder text = new StringBuilder();
        List<PsdElement> children = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(read(xml));
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new PsdElement(name, line, attributes, Texts.clean(text.toString()), children);
    }

    /** The elements at the end of a path of names. */
    List<PsdElement> all(String... path) {
        Stream<PsdElement> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** The first element at the end of the path, or else an empty one. */
    PsdElement first(String... path) {
        return all(path).stream().findFirst().orElseGet(() -> new PsdElement("", line, Map.of(), "", List.of()));
    }

    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }
}
