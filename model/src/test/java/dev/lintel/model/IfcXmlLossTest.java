package dev.lintel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import dev.lintel.testing.RandomModels;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSOutput;

/** Whatever value is taken out of an ifcXML document, or put into it, the model or its findings change. */
class IfcXmlLossTest {
    private static final int EDITS_OF_A_RANDOM_MODEL = 12;
    private static final Set<String> NOT_VALUES =
            Set.of("id", "pos", "arraySize", "cType", "itemType", "type", "nil", "version", "configuration");

    /** A change to the element at an index. */
    private record Edit(int index, String name, Consumer<Element> change) {}

    /** Try {@code -Dlintel.seeds=1000}. */
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("lintel.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inRandomModelsOfBothForms(long seed) throws ParserConfigurationException {
        Model model = RandomModels.of(seed);
        Document document = builder().newDocument();
        new XmlTwin(document, seed % 2 == 0).write(model);
        assertThat(comparable(read(document))).isEqualTo(comparable(model));

        List<Edit> edits = edits(document);
        Collections.shuffle(edits, new Random(seed));
        assertEachIsNoticed(document, edits.subList(0, EDITS_OF_A_RANDOM_MODEL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ifcxml", "2x3.ifcxml"})
    void everywhereInTheSamples(String extension) throws Exception {
        Document document = builder().parse(Fixtures.sample(extension).toFile());
        assertEachIsNoticed(document, edits(document));
    }

    private static List<Edit> edits(Document document) {
        List<Edit> edits = new ArrayList<>();
        NodeList elements = document.getElementsByTagName("*");
        for (int i = 0; i < elements.getLength(); i++) {
            Element element = (Element) elements.item(i);
            for (int j = 0; j < element.getAttributes().getLength(); j++) {
                Attr attribute = (Attr) element.getAttributes().item(j);
                String name = attribute.getName();
                if (!name.startsWith("xmlns")
                        && !NOT_VALUES.contains(name.replaceFirst(".*:", ""))
                        && !attribute.getValue().isEmpty()) {
                    edits.add(new Edit(i, "without " + name, each -> each.removeAttribute(name)));
                }
            }
            if (i > 0
                    && !element.getTextContent().isBlank()
                    && !element.getTagName().equals("uos")) {
                edits.add(new Edit(i, "emptied", each -> each.setTextContent("")));
                edits.add(new Edit(i, "removed", each -> each.getParentNode().removeChild(each)));
            }
            edits.add(new Edit(i, "with an attribute", each -> each.setAttribute("stray", "7")));
            edits.add(new Edit(
                    i,
                    "with text",
                    each -> each.appendChild(each.getOwnerDocument().createTextNode("x"))));
            edits.add(new Edit(
                    i,
                    "with an element",
                    each -> each.appendChild(each.getOwnerDocument().createElement("Stray"))));
        }
        return edits;
    }

    private static void assertEachIsNoticed(Document document, List<Edit> edits) {
        List<Object> before = outcome(document);
        for (Edit edit : edits) {
            Document copy = (Document) document.cloneNode(true);
            Element element = (Element) copy.getElementsByTagName("*").item(edit.index);
            edit.change.accept(element);
            assertThat(outcome(copy))
                    .as("<%s>, element %d, %s", element.getTagName(), edit.index, edit.name)
                    .isNotEqualTo(before);
        }
    }

    /** Without line numbers, which any edit may shift. */
    private static List<Object> outcome(Document document) {
        Model model = read(document);
        return List.of(
                Models.content(model),
                model.header(),
                model.diagnostics().stream().map(Diagnostic::message).toList());
    }

    private static List<String> comparable(Model model) {
        return Models.content(model).stream()
                .map(line -> line.replaceAll(XmlTwin.UNWRITABLE, "?").replaceAll("\"[0-3]1", "\"01"))
                .toList();
    }

    private static Model read(Document document) {
        DOMImplementationLS dom = (DOMImplementationLS) document.getImplementation();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        LSOutput output = dom.createLSOutput();
        output.setByteStream(bytes);
        dom.createLSSerializer().write(document, output);
        return Fixtures.read(bytes.toByteArray());
    }

    private static DocumentBuilder builder() throws ParserConfigurationException {
        return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    }
}
