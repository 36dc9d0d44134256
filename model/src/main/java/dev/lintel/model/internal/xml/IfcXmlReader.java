package dev.lintel.model.internal.xml;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.Header;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.SchemaChoice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads ifcXML (ISO 10303-28) in the configuration that buildingSMART has used since IFC4. */
public final class IfcXmlReader {
    private static final Pattern RELEASE = Pattern.compile("IFC(\\d)(?:[X_](\\d))?");
    private static final List<String> HEADER_FIELDS = List.of(
            "documentation",
            "name",
            "time_stamp",
            "author",
            "organization",
            "preprocessor_version",
            "originating_system",
            "authorization");

    private final XMLStreamReader xml;
    private final ModelBuilder builder;

    private IfcXmlReader(XMLStreamReader xml, ModelBuilder builder) {
        this.xml = xml;
        this.builder = builder;
    }

    public static Model read(Input input, ReadOptions options) throws IOException {
        return XmlInput.read(input, options.encoding().orElse(null), xml -> {
            int event = xml.next();
            while (event != XMLStreamConstants.START_ELEMENT) {
                event = xml.next();
            }
            return new IfcXmlReader(xml, start(xml, input.name(), options)).read();
        });
    }

    private static ModelBuilder start(XMLStreamReader root, String source, ReadOptions options) {
        int line = XmlInput.line(root);
        String named = schemaName(root);
        if (root.getLocalName().equals("iso_10303_28") || named.startsWith("IFC2")) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    source,
                    line,
                    "this is IFC2X3 ifcXML, or older, which Lintel does not read; save it as STEP (.ifc), or as"
                            + " ifcXML of IFC4 or later");
        }
        if (!root.getLocalName().equalsIgnoreCase("ifcXML")) {
            throw LintelException.at(
                    source, line, "this is not an IFC file: its root is <" + root.getLocalName() + ">, not <ifcXML>");
        }
        List<Diagnostic> remarks = new ArrayList<>();
        ModelBuilder builder = Model.builder(SchemaChoice.choose(source, line, named, options, remarks::add), source);
        remarks.forEach(builder::report);
        return builder;
    }

    /** The release is only told by addresses, such as {@code …/ifcXML/IFC4/Add2} or {@code …/IFC4x3/ADD2/XML}. */
    private static String schemaName(XMLStreamReader root) {
        String addresses = (root.getNamespaceURI() + " " + root.getNamespaceURI("ifc") + " "
                        + root.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation") + " "
                        + root.getAttributeValue(null, "express"))
                .toUpperCase(Locale.ROOT);
        Matcher release = RELEASE.matcher(addresses);
        if (!release.find()) {
            return "";
        }
        String name = "IFC" + release.group(1) + (release.group(2) == null ? "" : "X" + release.group(2));
        return name.equals("IFC4X3") && addresses.startsWith("ADD2", release.end() + 1) ? name + "_ADD2" : name;
    }

    private Model read() throws XMLStreamException {
        Drafts drafts = new Drafts();
        InstanceElements instances = new InstanceElements(builder.schema(), drafts);
        Map<String, List<String>> header = new HashMap<>();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                readTop(Element.read(xml), instances, header);
            } else if (xml.isCharacters() && !xml.getText().isBlank()) {
                String text = AttributeSite.quoted(xml.getText().strip());
                builder.report(Fault.SYNTAX.at(XmlInput.line(xml), "the text " + text + " was left out"));
            }
        }
        drafts.addTo(builder);
        return builder.header(header(header)).build();
    }

    private void readTop(Element element, InstanceElements instances, Map<String, List<String>> header) {
        if (element.name().equalsIgnoreCase("header")) {
            element.children().forEach(field -> readField(field, header));
        } else if (element.reference().isEmpty()) {
            instances.read(element, element.name(), null);
        } else if (InstanceElements.hasContent(element)) {
            String message = "<" + element.name() + "> refers to '" + element.reference() + "', so it was left out";
            builder.report(Fault.SYNTAX.at(element.line(), message));
        }
    }

    private void readField(Element field, Map<String, List<String>> header) {
        String name = field.name().toLowerCase(Locale.ROOT);
        if (HEADER_FIELDS.contains(name) && field.children().isEmpty()) {
            header.computeIfAbsent(name, key -> new ArrayList<>()).add(field.text());
        } else {
            builder.report(Fault.LOST_HEADER.at(field.line(), "<" + field.name() + "> in the header was left out"));
        }
    }

    private Header header(Map<String, List<String>> fields) {
        Header least = Header.of(builder.schema());
        Function<String, List<String>> texts = name -> fields.getOrDefault(name, List.of(""));
        Function<String, String> text = name -> String.join(", ", texts.apply(name));
        return new Header(
                texts.apply("documentation"),
                least.implementationLevel(),
                text.apply("name"),
                text.apply("time_stamp"),
                texts.apply("author"),
                texts.apply("organization"),
                text.apply("preprocessor_version"),
                text.apply("originating_system"),
                text.apply("authorization"),
                least.schemas());
    }
}
