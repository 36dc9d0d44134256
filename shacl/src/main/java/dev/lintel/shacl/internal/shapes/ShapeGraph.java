package dev.lintel.shacl.internal.shapes;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;

/** A shapes graph in the making. */
public final class ShapeGraph {
    static {
        JenaSystem.init();
    }

    public static final Node RULE = Terms.lintel("rule").node();
    public static final Node KIND = Terms.lintel("kind").node();
    public static final Node EXPRESS = Terms.lintel("express").node();

    private final Graph graph = GraphMemFactory.createDefaultGraph();
    private final IfcOwl names;
    private final String namespace;
    private final Map<String, String> prefixes;

    /** A graph whose named shapes are in this namespace. */
    public ShapeGraph(IfcOwl names, String namespace) {
        this.names = names;
        this.namespace = namespace;
        this.prefixes = names.prefixes();
        graph.getPrefixMapping()
                .setNsPrefixes(prefixes)
                .setNsPrefix("sh", Namespaces.SH)
                .setNsPrefix("shape", namespace);
    }

    public Graph graph() {
        return graph;
    }

    public IfcOwl names() {
        return names;
    }

    public Shape named(String localName) {
        return new Shape(NodeFactory.createURI(namespace + localName));
    }

    public Shape blank() {
        return new Shape(NodeFactory.createBlankNode());
    }

    /** A property shape without a name. */
    public Shape along(Path path) {
        return blank().path(path);
    }

    public static Node text(String text) {
        return NodeFactory.createLiteralString(text);
    }

    private Node list(List<Node> members) {
        Node rest = RDF.Nodes.nil;
        for (int i = members.size() - 1; i >= 0; i--) {
            rest = blank().add(RDF.Nodes.first, members.get(i)).add(RDF.Nodes.rest, rest).node;
        }
        return rest;
    }

    private Node toRdf(Path path) {
        if (path instanceof P_Seq) {
            return list(steps(path).map(this::toRdf).toList());
        }
        if (path instanceof P_Alt choice) {
            return blank().add(SHACL.alternativePath, list(List.of(toRdf(choice.getLeft()), toRdf(choice.getRight()))))
                    .node;
        }
        if (path instanceof P_Path1 modified) {
            Node modifier = path instanceof P_Inverse
                    ? SHACL.inversePath
                    : path instanceof P_ZeroOrOne ? SHACL.zeroOrOnePath : SHACL.zeroOrMorePath;
            return blank().add(modifier, toRdf(modified.getSubPath())).node;
        }
        return ((P_Link) path).getNode();
    }

    private static Stream<Path> steps(Path path) {
        return path instanceof P_Seq seq ? Stream.concat(steps(seq.getLeft()), steps(seq.getRight())) : Stream.of(path);
    }

    /** One shape, to which each call adds. */
    public final class Shape {
        private final Node node;

        private Shape(Node node) {
            this.node = node;
        }

        public Node node() {
            return node;
        }

        public boolean isNew() {
            return !graph.contains(node, Node.ANY, Node.ANY);
        }

        public Shape add(Node predicate, Node object) {
            graph.add(node, predicate, object);
            return this;
        }

        public Shape add(Node predicate, int number) {
            return add(predicate, NodeFactory.createLiteralDT(Integer.toString(number), XSDDatatype.XSDinteger));
        }

        /** Makes this the shape of a rule. It is a property shape if it has a path by now. */
        public Shape rule(String id, FindingKind kind) {
            add(RDF.Nodes.type, graph.contains(node, SHACL.path, Node.ANY) ? SHACL.PropertyShape : SHACL.NodeShape);
            return add(RULE, text(id)).add(KIND, text(kind.label()));
        }

        public Shape targets(List<? extends NamedType> types) {
            types.forEach(type -> add(SHACL.targetClass, names.classOf(type).node()));
            return this;
        }

        public Shape path(Path path) {
            return add(SHACL.path, toRdf(path));
        }

        public Shape count(int min, int max) {
            if (min > 0) {
                add(SHACL.minCount, min);
            }
            return max == Type.UNBOUNDED ? this : add(SHACL.maxCount, max);
        }

        public Shape in(List<Node> values) {
            return add(SHACL.in, list(values));
        }

        public Shape property(Shape shape) {
            return add(SHACL.property, shape.node);
        }

        public Shape conformsTo(Shape shape) {
            return add(SHACL.node, shape.asNodeShape());
        }

        public Shape not(Shape shape) {
            return add(SHACL.not, shape.node);
        }

        public Shape anyOf(List<Shape> shapes) {
            return shapes.size() == 1
                    ? conformsTo(shapes.get(0))
                    : add(SHACL.or, list(shapes.stream().map(Shape::asNodeShape).toList()));
        }

        /** sh:node takes only node shapes, and in sh:or Jena misreads a property shape that holds others. */
        private Node asNodeShape() {
            return graph.contains(node, SHACL.path, Node.ANY) ? blank().property(this).node : node;
        }

        /** The query declares its own prefixes, so that it runs wherever it is copied to. */
        public Shape sparql(Query query) {
            return add(SHACL.sparql, select(query).node);
        }

        /** Engines fill the query's variables into a constraint's message, but not into a shape's. */
        public Shape sparql(Query query, String message) {
            return add(SHACL.sparql, select(query).add(SHACL.message, text(message)).node);
        }

        private Shape select(Query query) {
            query.getPrefixMapping().setNsPrefixes(prefixes);
            return blank().add(SHACL.select, text(QueryLayout.of(query)));
        }
    }
}
