package dev.lintel.ids.internal;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.IdsInfo;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlElement;
import dev.lintel.model.internal.file.XmlInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads an IDS document, and has each specification audited. */
public final class IdsReader {
    private static final int MAX_BYTES = 32 << 20;

    private final IdsProblems problems;
    private final FacetReader facets;
    private final IdsAudit audit;

    private IdsReader(String source) {
        problems = new IdsProblems(source);
        facets = new FacetReader(problems);
        audit = new IdsAudit(problems, facets::lineOf);
    }

    /** Whether a file that begins with this text is an IDS. */
    public static boolean recognises(String head) {
        return XmlInput.rootName(head).filter("ids"::equalsIgnoreCase).isPresent();
    }

    /** @param encoding overrules the one that the file declares */
    public static Ids read(Input input, @Nullable Charset encoding) throws IOException {
        IdsReader reader = new IdsReader(input.name());
        byte[] bytes = input.bytes().readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw LintelException.at(ErrorCode.LIMIT_EXCEEDED, input.name(), 0, "an IDS may have at most 32 MiB");
        }
        if (!input.head().stripLeading().startsWith("<")) {
            throw reader.problems.refusal(
                    0, "this is not an IDS, because it is " + (bytes.length == 0 ? "empty" : "not XML"));
        }
        Input whole = new Input(input.name(), new ByteArrayInputStream(bytes), input.head());
        return reader.document(XmlInput.read(whole, encoding, reader::root));
    }

    private XmlElement root(XMLStreamReader xml) throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        int line = XmlInput.line(xml);
        if (!xml.getLocalName().equalsIgnoreCase("ids")) {
            throw problems.refusal(
                    line, "this is not an IDS, because its root is <" + xml.getLocalName() + "> and not <ids>");
        }
        if (!Ids.NAMESPACE.equals(xml.getNamespaceURI())) {
            problems.warn(line, "the file is not in the namespace " + Ids.NAMESPACE + ", but it is read as IDS 1.0");
        }
        return new IdsGrammar(problems).check(XmlElement.read(xml, UnaryOperator.identity()), "ids");
    }

    private Ids document(XmlElement root) {
        List<Specification> specifications = root.all("specifications", "specification").stream()
                .map(this::specification)
                .toList();
        if (specifications.isEmpty()) {
            throw problems.refusal(root.line(), "the IDS has no specification");
        }
        IdsInfo info = info(root.first("info"));
        return new Ids(problems.source(), info, specifications, problems.warnings());
    }

    private IdsInfo info(XmlElement info) {
        Function<String, Optional<String>> text =
                name -> filled(info.first(name).text());
        return new IdsInfo(
                text.apply("title").orElse(""),
                text.apply("copyright"),
                text.apply("version"),
                text.apply("description"),
                text.apply("author"),
                text.apply("date").flatMap(date -> date(date, info.first("date").line())),
                text.apply("purpose"),
                text.apply("milestone"));
    }

    private Optional<LocalDate> date(String text, int line) {
        try {
            return Optional.of(LocalDate.parse(text, DateTimeFormatter.ISO_DATE));
        } catch (DateTimeParseException e) {
            problems.warn(line, "'" + text + "' is not a date such as 2026-01-31, so it is ignored");
            return Optional.empty();
        }
    }

    static Optional<String> filled(String text) {
        return Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty());
    }

    private Specification specification(XmlElement element) {
        String name = filled(element.attribute("name")).orElseGet(() -> {
            problems.warn(element.line(), "a specification has no name, so it is named after its line number");
            return "Line " + element.line();
        });
        XmlElement applicability = element.first("applicability");
        if (applicability.children().isEmpty()) {
            throw problems.refusal(
                    applicability.line(),
                    "'" + name + "' does not say what it applies to; give <applicability> a facet");
        }
        Optional<Cardinality> draft = cardinality(element);
        if (draft.isPresent()) {
            problems.warn(
                    element.line(), "IDS 1.0 has minOccurs and maxOccurs on <applicability>, not on <specification>");
        }
        Specification specification = new Specification(
                name,
                versions(element),
                filled(element.attribute("identifier")),
                filled(element.attribute("description") + "\n"
                        + element.first("requirements").attribute("description")),
                filled(element.attribute("instructions")),
                cardinality(applicability).or(() -> draft).orElse(Cardinality.REQUIRED),
                applicability.children().stream().map(this::selector).toList(),
                element.first("requirements").children().stream()
                        .map(this::requirement)
                        .toList(),
                element.line());
        audit.check(specification);
        return specification;
    }

    private List<String> versions(XmlElement specification) {
        List<String> versions = new ArrayList<>();
        for (String written : specification.attribute("ifcVersion").strip().split("[\\s,]+", -1)) {
            String version = written.toUpperCase(Locale.ROOT).replaceFirst("^IFC4X3.*", "IFC4X3_ADD2");
            if (!Specification.IFC_VERSIONS.contains(written)) {
                problems.warn(
                        specification.line(),
                        "ifcVersion should list " + String.join(", ", Specification.IFC_VERSIONS) + ", but has '"
                                + written + "'");
            }
            if (Specification.IFC_VERSIONS.contains(version) && !versions.contains(version)) {
                versions.add(version);
            }
        }
        return versions.isEmpty() ? Specification.IFC_VERSIONS : versions;
    }

    private Facet selector(XmlElement element) {
        if (cardinality(element).filter(given -> given != Cardinality.REQUIRED).isPresent()) {
            throw problems.refusal(element.line(), "a facet in <applicability> cannot be optional or prohibited");
        }
        return facets.read(element);
    }

    private Requirement requirement(XmlElement element) {
        if (element.attributes().containsKey("minOccurs")
                || element.attributes().containsKey("maxOccurs")) {
            problems.warn(
                    element.line(),
                    "minOccurs and maxOccurs on a facet are from a draft of IDS; they are read as 'cardinality'");
        }
        return new Requirement(
                facets.read(element),
                cardinality(element).orElse(Cardinality.REQUIRED),
                filled(element.attribute("uri")),
                filled(element.attribute("instructions")));
    }

    /** What the attribute cardinality says, or else minOccurs and maxOccurs. */
    private Optional<Cardinality> cardinality(XmlElement element) {
        Optional<String> word = filled(element.attribute("cardinality"));
        if (word.isPresent()) {
            return Optional.of(Stream.of(Cardinality.values())
                    .filter(each -> each.label().equalsIgnoreCase(word.get()))
                    .findFirst()
                    .orElseThrow(() -> problems.refusal(
                            element.line(),
                            "cardinality must be required, optional or prohibited, but is '" + word.get() + "'")));
        }
        String min = element.attribute("minOccurs").strip();
        String max = element.attribute("maxOccurs").strip();
        if (!min.matches(max.equals("0") ? "0?" : "[01]?") || !max.matches("[01]?|unbounded")) {
            throw problems.refusal(
                    element.line(),
                    "minOccurs '" + min + "' with maxOccurs '" + max + "' has no meaning in IDS;"
                            + " write 1 and unbounded for required, 0 and unbounded for optional, or 0 and 0 for prohibited");
        }
        if (max.equals("1")) {
            problems.warn(element.line(), "IDS does not count instances, so maxOccurs '1' is read as 'unbounded'");
        }
        return min.isEmpty() && max.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        max.equals("0")
                                ? Cardinality.PROHIBITED
                                : min.equals("0") ? Cardinality.OPTIONAL : Cardinality.REQUIRED);
    }
}
