package dev.lintel.publish.internal.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.library.Statements;
import dev.lintel.rdf.internal.linked.Fitting;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LinkedContext;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rdf.internal.linked.ValueSlot;
import dev.lintel.rdf.internal.write.GraphWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.vocabulary.RDF;

/** The part of a set's page that shows the set in use: a product in Turtle and in JSON-LD, and a query. */
final class LinkedExamples {
    /** The example has every required property, and is filled up to this many with others. */
    private static final int PROPERTIES = 3;

    private static final String PRODUCT = "https://example.com/products/1";

    private final Lexicon lexicon;
    private final String context;

    /** @param value a literal, which for a range is its lower bound */
    private record Sample(PropertyTerm term, Node value) {
        boolean isRange() {
            return term.template().type().equals(Optional.of(TemplateType.P_BOUNDEDVALUE));
        }
    }

    LinkedExamples(LinkedLibrary library) {
        this.lexicon = new Lexicon(List.of(library));
        this.context = library.base() + LinkedLibrary.CONTEXT_FILE;
    }

    List<Block> of(SetTemplate template) {
        SetTerm set = lexicon.set(template.name())
                .filter(found -> found.template() == template)
                .orElse(null);
        if (set == null) {
            return List.of();
        }
        List<Sample> samples = set.members().values().stream()
                .filter(term -> term.template().required()
                        || term.template().deprecation().isEmpty())
                .filter(LinkedExamples::isShort)
                .sorted(Comparator.comparing(term -> !term.template().required()))
                .flatMap(term -> SampleValues.of(term).map(value -> new Sample(term, value)).stream())
                .limit(Math.max(
                        PROPERTIES,
                        template.properties().stream()
                                .filter(PropertyTemplate::required)
                                .count()))
                .toList();
        return List.of(
                Block.Heading.of("As linked data"),
                Block.Paragraph.of(Span.phrase("Something that has this set, with made-up values:")),
                new Block.Folded(Line.of("Turtle"), new Block.Code(turtle(set, samples)), true),
                new Block.Folded(Line.of("JSON-LD"), new Block.Code(json(set, samples)), false),
                new Block.Folded(Line.of("SPARQL"), new Block.Code(query(set, samples)), false));
    }

    private static boolean isShort(PropertyTerm term) {
        return term.members().isEmpty()
                && term.template()
                        .type()
                        .map(kind -> Fitting.isFlat(kind)
                                || kind == TemplateType.P_BOUNDEDVALUE
                                || kind == TemplateType.P_LISTVALUE)
                        .orElse(true);
    }

    private Map<String, String> prefixes(SetTerm set) {
        Map<String, String> prefixes = lexicon.prefixes(List.of(set));
        prefixes.putAll(Map.of("lintel", Namespaces.LINTEL, "xsd", Namespaces.XSD));
        return prefixes;
    }

    private String turtle(SetTerm set, List<Sample> samples) {
        Statements about = Statements.about(PRODUCT).add(RDF.Nodes.type, set.node());
        for (Sample sample : samples) {
            if (sample.isRange()) {
                about.nested(sample.term.node()).add(Terms.lintel("lowerBound").node(), sample.value);
            } else {
                about.add(sample.term.node(), sample.term.conceptOr(sample.value));
            }
        }
        return text(out -> GraphWriter.of(about.triples(), prefixes(set)).write(RdfFormat.TURTLE, out));
    }

    private String json(SetTerm set, List<Sample> samples) {
        return text(out -> {
            try (JsonGenerator json = JsonOutput.to(out)) {
                json.writeStartObject();
                json.writeStringField("@context", context);
                json.writeStringField("@id", PRODUCT);
                json.writeStringField("@type", set.key());
                for (Sample sample : samples) {
                    json.writeFieldName(sample.term.key());
                    if (sample.isRange()) {
                        json.writeStartObject();
                        json.writeFieldName("lowerBound");
                        write(sample.value, json);
                        json.writeEndObject();
                    } else {
                        write(spelled(sample), json);
                    }
                }
                json.writeEndObject();
            }
        });
    }

    private static Node spelled(Sample sample) {
        Node concept = sample.term.conceptOr(sample.value);
        return sample.term.concepts().entrySet().stream()
                .filter(each -> each.getValue().equals(concept))
                .map(each -> NodeFactory.createLiteralString(LinkedContext.spelling(each.getKey(), concept)))
                .findFirst()
                .orElse(sample.value);
    }

    private static void write(Node literal, JsonGenerator json) throws IOException {
        Optional<BigDecimal> number = ValueSlot.number(literal);
        if (number.isPresent()) {
            json.writeNumber(Decimals.plain(number.get()));
        } else if (literal.getLiteralDatatype() == XSDDatatype.XSDboolean) {
            json.writeBoolean(Boolean.parseBoolean(literal.getLiteralLexicalForm()));
        } else {
            json.writeString(literal.getLiteralLexicalForm());
        }
    }

    /** Everything that has the set, with its values for the properties of the example. */
    private String query(SetTerm set, List<Sample> samples) {
        Var thing = Var.alloc("thing");
        ElementGroup pattern = new ElementGroup();
        pattern.addTriplePattern(Triple.create(thing, RDF.Nodes.type, set.node()));
        for (Sample sample : samples.subList(0, Math.min(PROPERTIES, samples.size()))) {
            String name = sample.term.template().name();
            ElementGroup value = new ElementGroup();
            value.addTriplePattern(Triple.create(
                    thing, sample.term.node(), Var.alloc(name.matches("[A-Z]\\w*") ? name : "value" + pattern.size())));
            pattern.addElement(new ElementOptional(value));
        }
        Query query = new Query();
        query.setQuerySelectType();
        query.setQueryResultStar(true);
        query.setQueryPattern(pattern);
        query.getPrefixMapping()
                .setNsPrefix("lib", set.home().base())
                .setNsPrefix(lexicon.prefix(set), set.namespace());
        return query.toString().strip();
    }

    private static String text(OutputFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8).strip();
    }
}
