package dev.lintel.model.internal.xml;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.SchemaChoice;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads ifcXML (ISO 10303-28) in both of its forms. Since IFC4 the instances stand in {@code <ifcXML>}, and simple
 * values are XML attributes. In the long form of IFC2X3 they stand in {@code <iso_10303_28><uos>}, and every value is an
 * element. Revit writes IFC4 in the long form too.
 */
public final class IfcXmlReader {
    private static final String SHORT_FORM = "ifcxml";
    private static final Set<String> CONTAINERS = Set.of(SHORT_FORM, "iso_10303_28", "uos");

    /** The attributes, outside of instances, that only say how the file is to be read. */
    private static final List<String> SETTINGS = List.of(
            "version",
            "express",
            "schema",
            "configuration",
            "schemaLocation",
            "schema_name",
            "schema_identifier",
            "schema_version",
            "external",
            "governing_schema",
            "governed_sections",
            "determination_method",
            "configuration-location");

    private final XMLStreamReader xml;
    private final String source;
    private final ReadOptions options;
    private final XmlHeader header = new XmlHeader();
    private final Drafts drafts = new Drafts();
    private final Diagnostics beforeData = new Diagnostics();
    private final StringBuilder addresses = new StringBuilder();
    private String declaredSchema = "";
    private int schemaLine;
    private boolean isLongForm;
    private @Nullable Data data;

    /** The state that can be created only once the schema is known, which is when the first instance is reached. */
    private record Data(ModelBuilder builder, InstanceElements instances) {}

    private IfcXmlReader(XMLStreamReader xml, String source, ReadOptions options) {
        this.xml = xml;
        this.source = source;
        this.options = options;
    }

    public static Model read(Input input, ReadOptions options) throws IOException {
        return XmlInput.read(
                input, options.encoding().orElse(null), xml -> new IfcXmlReader(xml, input.name(), options).read());
    }

    /** Whether an element of this name is one in which ifcXML has its instances. */
    public static boolean isContainer(String name) {
        return CONTAINERS.contains(name.toLowerCase(Locale.ROOT));
    }

    private Model read() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            event = xml.next();
        }
        schemaLine = XmlInput.line(xml);
        if (!isContainer(xml.getLocalName())) {
            throw LintelException.at(
                    source,
                    schemaLine,
                    "this is not an IFC file: its root is <" + xml.getLocalName()
                            + ">, not <ifcXML> or <iso_10303_28>");
        }
        readContainer();
        ModelBuilder builder = data().builder();
        drafts.addTo(builder);
        return builder.header(header.toHeader(builder.schema())).build();
    }

    private void readContainer() throws XMLStreamException {
        Element container = new Element(xml);
        isLongForm = !container.name().equalsIgnoreCase(SHORT_FORM);
        noteAddresses();
        header.describe(container.takeAttribute("description"));
        readSettings(container);
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && isContainer(xml.getLocalName())) {
                readContainer();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                readTop();
            } else if (event != XMLStreamConstants.COMMENT
                    && xml.hasText()
                    && !xml.getText().isBlank()) {
                String text = AttributeSite.quoted(xml.getText().strip());
                report(Fault.SYNTAX.at(XmlInput.line(xml), "the text " + text + " was left out"));
            }
        }
    }

    private void readSettings(Element element) {
        SETTINGS.forEach(setting -> addresses.append(' ').append(element.takeAttribute(setting)));
        element.leftOver((message, line) -> report(Fault.LOST_HEADER.at(line, message)));
    }

    private void noteAddresses() {
        addresses.append(' ').append(xml.getNamespaceURI());
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            addresses.append(' ').append(xml.getNamespaceURI(i));
        }
        addresses
                .append(' ')
                .append(xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation"));
    }

    private void readTop() throws XMLStreamException {
        if (data == null) {
            noteAddresses();
        }
        Element element = Element.read(xml);
        switch (element.name().toLowerCase(Locale.ROOT)) {
            case "header", "iso_10303_28_header" -> header.read(element, this::report);
            // Revit always writes the namespace of IFC2X2, so only this element names the real schema.
            case "express" -> {
                declaredSchema = element.attribute("schema_name");
                readSettings(element);
            }
            case "schema_population", "configuration" -> readSettings(element);
            default -> {
                data().instances().readTop(element);
                Fault fault = element.reference().isEmpty() ? Fault.LEFT_OVER : Fault.SYNTAX;
                element.leftOver((message, line) -> report(fault.at(line, message)));
            }
        }
    }

    private Data data() {
        if (data == null) {
            String named = declaredSchema.isEmpty() ? SchemaChoice.nameIn(addresses.toString()) : declaredSchema;
            ModelBuilder builder =
                    Model.builder(SchemaChoice.choose(source, schemaLine, named, options, beforeData), source);
            beforeData.toList().forEach(builder::report);
            data = new Data(builder, new InstanceElements(builder.schema(), drafts, isLongForm));
        }
        return data;
    }

    private void report(Diagnostic diagnostic) {
        if (data == null) {
            beforeData.accept(diagnostic);
        } else {
            data.builder().report(diagnostic);
        }
    }
}
