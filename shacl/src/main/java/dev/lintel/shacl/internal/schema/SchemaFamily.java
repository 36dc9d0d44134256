package dev.lintel.shacl.internal.schema;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.rules.internal.schema.DirectEngine;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.ShapesDocument;
import dev.lintel.shacl.internal.schema.explain.Explainer;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** The constraints that the EXPRESS schema states. */
public record SchemaFamily(boolean asPublished) implements Family {
    /** Raise it when the shapes of a schema change, so that users can tell an old copy. */
    private static final String VERSION = "2";

    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(
                FindingKind.ATTRIBUTE, FindingKind.INVERSE, FindingKind.WHERE, FindingKind.UNIQUE, FindingKind.GLOBAL);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        Rulebook rules = Rulebook.of(candidate.model().schema(), asPublished);
        return explain(rules, candidate, DirectEngine.check(rules, candidate.model()));
    }

    @Override
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        Rulebook rules = Rulebook.of(candidate.model().schema(), asPublished);
        return Optional.of(explain(rules, candidate, JenaEngine.check(rules, candidate.model())));
    }

    private static List<Result> explain(Rulebook rules, Candidate candidate, List<Failure> failures) {
        return ResultPaths.add(rules, candidate.checked(), Explainer.explain(rules, candidate.checked(), failures));
    }

    @Override
    public void addShapes(ShapesDocument document) {
        Schema schema = document.names().schema();
        SchemaShapes shapes = new SchemaShapes(Rulebook.of(schema, asPublished), document.names(), document.portable());
        List<String> interpreted = Coverage.of(shapes).interpreted(document.model());
        Graph graph = shapes.shapes().graph();
        Node ontology = NodeFactory.createURI(Constraint.namespace(schema));
        graph.add(ontology, RDF.Nodes.type, OWL.Ontology.asNode());
        graph.add(
                ontology,
                RDFS.Nodes.label,
                ShapeGraph.text("The constraints of " + schema.name() + " as SHACL shapes"));
        graph.add(ontology, OWL.versionInfo.asNode(), ShapeGraph.text(VERSION));
        graph.getPrefixMapping().setNsPrefix("rdfs", RDFS.uri);
        if (document.portable()) {
            interpreted.forEach(shapes.shapes()::leaveOut);
        }
        document.add(graph);
    }
}
