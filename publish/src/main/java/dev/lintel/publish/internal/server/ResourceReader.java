package dev.lintel.publish.internal.server;

import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.publish.internal.chart.Figure;
import dev.lintel.publish.internal.server.ResourceView.Group;
import dev.lintel.publish.internal.server.ResourceView.Piece;
import dev.lintel.publish.internal.server.ResourceView.Row;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.internal.query.Evaluation;
import dev.lintel.rdf.internal.query.QueryData;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ParameterizedSparqlString;
import org.apache.jena.sparql.util.NodeCmp;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;

/** Gathers what the page of an IRI shows: its facts, its properties by set, its IFC attributes, and what refers to it. */
final class ResourceReader {
    private static final int MAX_REFERRERS = 2000;
    private static final Node PROPERTY = Terms.lintel("property").node();
    private static final Node GLOBAL_ID = Terms.lintel("globalId").node();

    /** These are there for the shapes of an IDS, and repeat what the page shows in other rows. */
    private static final List<Term> FOR_IDS = List.of(
            FacetTerms.PREDEFINED_NAME,
            FacetTerms.EFFECTIVE_SET,
            FacetTerms.CLASSIFIED_AS,
            FacetTerms.MADE_OF,
            FacetTerms.PART_OF,
            FacetTerms.CONTAINED_IN,
            FacetTerms.AGGREGATED_IN);

    /** Enough for any measurement, and few enough to drop the noise of floating point. */
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private static final String PROPERTIES = """
            SELECT ?node ?term ?set ?name ?own ?value ?unit ?source {
              ?subject lintel:property ?top .
              ?top lintel:name ?name ; lintel:member* ?node .
              OPTIONAL { ?node lintel:name ?own FILTER (?node != ?top) }
              OPTIONAL { ?node lintel:template ?term }
              OPTIONAL { ?node lintel:set ?set }
              OPTIONAL { ?node lintel:source ?source }
              OPTIONAL { ?node qudt:hasUnit/lintel:symbol ?unit }
              BIND (lintel:summary(?node) AS ?value)
            }
            ORDER BY ?set LCASE(?name) ?own
            LIMIT 5000""";

    private final QueryData data;
    private final NodeLabels wording;
    private final Node subject;
    private final List<KnownTerms> libraries;

    /** @param libraries where the terms of sets and properties are looked for, in this order */
    ResourceReader(QueryData data, Node subject, List<KnownTerms> libraries) {
        this.libraries = libraries;
        this.data = data;
        this.wording = new NodeLabels(data);
        this.subject = subject;
    }

    ResourceView read(String upload, Supervisor.Job job) {
        List<Group> properties = properties(job);
        return data.transactions().calculateRead(() -> {
            Map<Node, List<Node>> objects = new LinkedHashMap<>();
            data.union()
                    .find(subject, Node.ANY, Node.ANY)
                    .forEach(triple -> objects.computeIfAbsent(triple.getPredicate(), key -> new ArrayList<>())
                            .add(triple.getObject()));
            List<Node> types = Objects.requireNonNullElse(objects.remove(RDF.Nodes.type), List.of());
            String title = wording.name(subject);
            objects.remove(PROPERTY);
            FOR_IDS.forEach(term -> objects.remove(term.node()));
            if (objects.containsKey(GLOBAL_ID)) {
                // It would only repeat the GlobalId.
                objects.remove(OWL.sameAs.asNode());
            }
            objects.entrySet()
                    .removeIf(entry -> NodeLabels.LABELS.contains(entry.getKey())
                            && entry.getValue().size() == 1
                            && wording.values(entry.getValue()).stream()
                                    .anyMatch(piece -> piece.text().equals(title)));
            List<Group> groups = new ArrayList<>();
            groups.add(new Group("", rows(objects, false)));
            groups.addAll(properties);
            groups.add(new Group("IFC attributes", rows(objects, true)));
            groups.add(new Group("Referred to by", referrers()));
            groups.removeIf(group -> group.rows().isEmpty());
            String globalId = objects.getOrDefault(GLOBAL_ID, List.of()).stream()
                    .filter(Node::isLiteral)
                    .map(Node::getLiteralLexicalForm)
                    .findFirst()
                    .orElse("");
            return new ResourceView(subject.getURI(), kind(types), title, globalId, groups, upload);
        });
    }

    private String kind(List<Node> types) {
        boolean hasIfcClass = types.stream().anyMatch(wording::isIfc);
        return types.stream()
                .filter(type -> !hasIfcClass || wording.isIfc(type))
                .map(NodeLabels::localName)
                .sorted()
                .collect(Collectors.joining(" · "));
    }

    /** IFC's attributes keep their order. */
    private List<Row> rows(Map<Node, List<Node>> objects, boolean ofIfc) {
        Stream<Row> rows = objects.entrySet().stream()
                .filter(entry -> wording.isIfc(entry.getKey()) == ofIfc)
                .map(entry -> row(wording.property(entry.getKey()), entry.getValue()));
        return (ofIfc
                        ? rows
                        : rows.sorted(
                                Comparator.comparing((Row row) -> row.name().text())))
                .toList();
    }

    private Row row(String name, List<Node> values) {
        List<Node> sorted =
                values.stream().distinct().sorted(NodeCmp::compareRDFTerms).toList();
        return new Row(name, wording.values(sorted), sorted.size() > 10 ? Integer.toString(sorted.size()) : "");
    }

    private List<Row> referrers() {
        Map<String, List<Node>> byProperty = new TreeMap<>();
        List<Triple> triples = data.union().stream(Node.ANY, Node.ANY, subject)
                .filter(triple -> FOR_IDS.stream().map(Term::node).noneMatch(triple::predicateMatches))
                .limit(MAX_REFERRERS)
                .toList();
        for (Triple triple : triples) {
            Optional<Matcher> part = NodeLabels.part(triple.getSubject());
            String attribute = part.map(
                            match -> Character.toUpperCase(match.group(2).charAt(0))
                                    + match.group(2).substring(1))
                    .orElseGet(() -> wording.property(triple.getPredicate()));
            byProperty
                    .computeIfAbsent(attribute, key -> new ArrayList<>())
                    .add(part.map(match -> NodeFactory.createURI(match.group(1)))
                            .orElse(triple.getSubject()));
        }
        return byProperty.entrySet().stream()
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .map(row -> triples.size() < MAX_REFERRERS || row.badge().isEmpty()
                        ? row
                        : new Row(row.name().text(), row.pieces(), row.badge() + " or more"))
                .toList();
    }

    private List<Group> properties(Supervisor.Job job) {
        ParameterizedSparqlString query = new ParameterizedSparqlString(PROPERTIES);
        query.setParam("subject", subject);
        Evaluation evaluation = new Evaluation(data, SparqlQuery.of(query.toString()));
        job.onStop(evaluation::cancel);
        Map<String, List<Row>> bySet = new LinkedHashMap<>();
        List<Map<String, Node>> rows = evaluation.rows();
        data.transactions()
                .executeRead(() -> rows.forEach(row -> bySet.computeIfAbsent(text(row, "set"), key -> new ArrayList<>())
                        .add(property(row))));
        List<Group> groups = new ArrayList<>();
        bySet.forEach((set, members) -> groups.add(new Group(
                groups.isEmpty() ? "Properties" : "",
                new Piece(set, term(List.of(set)).orElse(null)),
                members)));
        return groups;
    }

    private Row property(Map<String, Node> row) {
        List<String> path = Stream.of("set", "name", "own")
                .filter(row::containsKey)
                .map(part -> text(row, part))
                .toList();
        String name = text(row, "name") + (row.containsKey("own") ? " › " + text(row, "own") : "");
        String value = row.containsKey("value") ? (text(row, "value") + " " + text(row, "unit")).strip() : "";
        String term = term(path)
                .or(() -> Optional.ofNullable(row.get("term")).map(Node::toString))
                .orElse(null);
        Node node = Objects.requireNonNull(row.get("node"));
        ValueFigures figures = new ValueFigures(data.union());
        Optional<Figure> figure = figures.figure(node, value);
        List<List<String>> table = figures.table(node);
        return new Row(
                new Piece(name, term),
                figure.isEmpty() && table.isEmpty() ? List.of(Piece.of(value)) : List.of(),
                text(row, "source").equals("type") ? "from type" : "",
                figure,
                table);
    }

    private Optional<String> term(List<String> path) {
        return libraries.stream()
                .flatMap(library -> library.iri(path, subject.getURI()).stream())
                .findFirst();
    }

    private static String text(Map<String, Node> row, String variable) {
        Node node = row.get(variable);
        if (node != null
                && node.isLiteral()
                && node.getLiteralDatatype().equals(XSDDatatype.XSDdecimal)
                && node.getLiteral().isWellFormed()) {
            BigDecimal number = new BigDecimal(node.getLiteralLexicalForm().strip());
            return (number.precision() - number.scale() < 10 ? number.round(SHOWN_DIGITS) : number)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return node == null ? "" : node.isLiteral() ? NodeLabels.text(node) : NodeLabels.localName(node);
    }
}
