package dev.lintel.shacl.internal.shapes;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import java.util.HashMap;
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
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;

/** Builds a shapes graph. */
public final class ShapeGraph {
    static {
        JenaSystem.init();
    }

    public static final Node RULE = Terms.lintel("rule").node();
    public static final Node KIND = Terms.lintel("kind").node();
    public static final Node EXPRESS = Terms.lintel("express").node();
    public static final Node LEFT_OUT = Terms.lintel("leftOut").node();

    private final Graph graph = GraphMemFactory.createDefaultGraph();
    private final IfcOwl names;
    private final String namespace;
    private final PrefixMapping prefixes;

    /** A graph whose named shapes are in this namespace. */
    public ShapeGraph(IfcOwl names, String namespace) {
        this.names = names;
        this.namespace = namespace;
        this.prefixes = PrefixMapping.Factory.create().setNsPrefixes(names.prefixes());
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

    /** Names a rule that these shapes do not check. */
    public void leaveOut(String rule) {
        graph.add(NodeFactory.createURI(namespace), LEFT_OUT, text(rule));
    }

    public static Node text(String text) {
        return NodeFactory.createLiteralString(text);
    }

    /**
     * The constraint with a query. Jena gives every query all the prefixes that a graph declares anywhere, so the query
     * itself declares {@code ifc:}, which differs between schemas.
     */
    private Shape select(Query query) {
        String text = QueryLayout.of(query, prefixes);
        Shape declarations = named("prefixes");
        Map<String, String> used = new HashMap<>(prefixes.getNsPrefixMap());
        used.keySet().removeIf(prefix -> !text.contains(prefix + ":"));
        String own = used.remove("ifc") == null ? "" : "PREFIX ifc: <" + names.namespace() + ">\n";
        used.forEach((prefix, iri) -> {
            // The label lets several graphs that declare the same prefixes be merged without repeating them.
            Shape declaration = new Shape(NodeFactory.createBlankNode(declarations.node + " " + prefix))
                    .add(SHACL.prefix, text(prefix))
                    .add(SHACL.namespace, NodeFactory.createLiteralDT(iri, XSDDatatype.XSDanyURI));
            declarations.add(SHACL.declare, declaration.node);
        });
        Shape constraint = blank().add(SHACL.select, text(own + text));
        return used.isEmpty() ? constraint : constraint.add(SHACL.prefixes, declarations.node);
    }

    private Node list(List<Node> members) {
        Node rest = RDF.Nodes.nil;
        for (int i = members.size() - 1; i >= 0; i--) {
            rest = blank().add(RDF.Nodes.first, members.get(i)).add(RDF.Nodes.rest, rest).node;
        }
        return rest;
    }

    /** There is no path of any length here, since RDF4J ignores a shape that has one. */
    private Node toRdf(Path path) {
        if (path instanceof P_Seq) {
            return list(steps(path).map(this::toRdf).toList());
        }
        if (path instanceof P_Alt choice) {
            return blank().add(
                            SHACL.alternativePath,
                            list(choices(choice).map(this::toRdf).toList()))
                    .node;
        }
        if (path instanceof P_Inverse inverse) {
            return blank().add(SHACL.inversePath, toRdf(inverse.getSubPath())).node;
        }
        return ((P_Link) path).getNode();
    }

    /** All in one list, because RDF4J takes exponential time on nested alternatives. */
    private static Stream<Path> choices(Path path) {
        return path instanceof P_Alt alt
                ? Stream.concat(choices(alt.getLeft()), choices(alt.getRight()))
                : Stream.of(path);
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
            add(RDF.Nodes.type, isPropertyShape() ? SHACL.PropertyShape : SHACL.NodeShape);
            return add(RULE, text(id)).add(KIND, text(kind.label()));
        }

        public Shape targets(List<? extends NamedType> types) {
            types.forEach(type -> add(SHACL.targetClass, names.classOf(type).node()));
            return this;
        }

        /** Gives a global rule one focus node, whatever the model holds. It is the class of an entity that the rule is about. */
        public Shape targetsModel(Entity entity) {
            return add(SHACL.targetNode, names.classOf(entity).node());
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
            return once(SHACL.in, list(values));
        }

        /** Takes sh:minInclusive or one of the other three parameters of a range. */
        public Shape bound(Node parameter, double limit) {
            // Jena puts -0 below 0. With -0 as these two bounds it agrees with IEEE 754, and other engines are
            // unaffected.
            boolean belowZero = parameter.equals(SHACL.minInclusive) || parameter.equals(SHACL.maxExclusive);
            double number = limit != 0 ? limit : belowZero ? -0.0 : 0.0;
            return once(parameter, NodeFactory.createLiteralDT(Double.toString(number), XSDDatatype.XSDdouble));
        }

        /** SHACL forbids a second sh:in, and shacl-engine misreads a second sh:or, sh:not or sh:sparql. */
        private Shape once(Node predicate, Node object) {
            return has(predicate) ? conformsTo(blank().add(predicate, object)) : add(predicate, object);
        }

        private boolean has(Node predicate) {
            return graph.contains(node, predicate, Node.ANY);
        }

        public boolean isPropertyShape() {
            return has(SHACL.path);
        }

        /** The same as {@link #conformsTo}, said with sh:and. */
        public Shape also(Shape shape) {
            return once(SHACL.and, list(List.of(shape.node)));
        }

        /** Adds the texts for people: a short name, what the shape is for, and what must hold. */
        public Shape describe(String name, String description, String message) {
            return add(SHACL.name, text(name))
                    .add(SHACL.description, text(description))
                    .add(SHACL.message, text(message));
        }

        /** How many values must conform to a shape. */
        public Shape qualifiedCount(Shape shape, int min, int max) {
            add(SHACL.qualifiedValueShape, shape.node);
            if (min > 0) {
                add(SHACL.qualifiedMinCount, min);
            }
            return max == Type.UNBOUNDED ? this : add(SHACL.qualifiedMaxCount, max);
        }

        public Shape property(Shape shape) {
            return add(SHACL.property, shape.node);
        }

        public Shape conformsTo(Shape shape) {
            return add(SHACL.node, shape.asNodeShape());
        }

        public Shape not(Shape shape) {
            return once(SHACL.not, shape.node);
        }

        /**
         * The same as {@link #conformsTo}. If several focus nodes share a value that fails an sh:or of property shapes,
         * RDF4J reports only one of them, unless the failure passes through sh:not.
         */
        public Shape notNot(Shape shape) {
            return not(blank().not(shape));
        }

        public Shape anyOf(List<Shape> shapes) {
            // In sh:or, Jena misreads a property shape that holds others.
            return shapes.size() == 1
                    ? conformsTo(shapes.get(0))
                    : once(
                            SHACL.or,
                            list(shapes.stream()
                                    .map(each -> each.has(SHACL.property) ? each.asNodeShape() : each.node)
                                    .toList()));
        }

        private Node asNodeShape() {
            return isPropertyShape() ? blank().property(this).node : node;
        }

        public Shape sparql(Query query) {
            return once(SHACL.sparql, select(query).node);
        }

        /**
         * A query in a shape that lies within another. RDF4J reports the rows of such a query as results of their own,
         * unless they pass through sh:not.
         */
        public Shape innerSparql(Query query) {
            return notNot(blank().sparql(query));
        }

        /** A query that an engine runs only for the nodes that conform to none of the usual cases. */
        public Shape unless(List<Shape> usualCases, Query query) {
            return usualCases.isEmpty() && !isPropertyShape()
                    ? sparql(query)
                    : anyOf(Stream.concat(usualCases.stream(), Stream.of(blank().innerSparql(query)))
                            .toList());
        }

        /** Engines fill the query's variables into a constraint's message, but not into a shape's. */
        public Shape sparql(Query query, String message) {
            return add(SHACL.sparql, select(query).add(SHACL.message, text(message)).node);
        }
    }
}
