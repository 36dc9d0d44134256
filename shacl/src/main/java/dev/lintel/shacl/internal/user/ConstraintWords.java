package dev.lintel.shacl.internal.user;

import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;

/** Says in a sentence why a node fails a constraint, for a shape whose author wrote no message. */
record ConstraintWords(Graph shapes, Graph data, Function<Node, Result.Place> places) {
    /** What each parameter demands of a value, with %s for the parameter's value. */
    private static final Map<String, String> DEMANDS = Map.ofEntries(
            Map.entry("class", "be an instance of %s"),
            Map.entry("datatype", "be a valid %s"),
            Map.entry("nodeKind", "be of the node kind %s"),
            Map.entry("minInclusive", "be at least %s"),
            Map.entry("minExclusive", "be above %s"),
            Map.entry("maxInclusive", "be at most %s"),
            Map.entry("maxExclusive", "be below %s"),
            Map.entry("minLength", "have a length of at least %s"),
            Map.entry("maxLength", "have a length of at most %s"),
            Map.entry("pattern", "match the pattern %s"),
            Map.entry("languageIn", "be in one of the languages %s"),
            Map.entry("in", "be one of %s"),
            Map.entry("equals", "have the same values as %s"),
            Map.entry("disjoint", "share no value with %s"),
            Map.entry("lessThan", "be less than %s"),
            Map.entry("lessThanOrEquals", "be at most %s"),
            Map.entry("node", "conform to %s"),
            Map.entry("not", "not conform to %s"),
            Map.entry("and", "conform to all of %s"),
            Map.entry("or", "conform to at least one of %s"),
            Map.entry("xone", "conform to exactly one of %s"),
            Map.entry("hasValue", "have the value %s"),
            Map.entry("uniqueLang", "have only one value in each language"),
            Map.entry("qualifiedMinCount", "have at least %s of the values that its sh:qualifiedValueShape describes"),
            Map.entry("qualifiedMaxCount", "have at most %s of the values that its sh:qualifiedValueShape describes"));

    private static final List<String> TAKE_LISTS = List.of("in", "languageIn", "and", "or", "xone");

    /** Whether the entry's message is the author's, and not one that Jena made up. */
    boolean hasOwnMessage(ReportEntry entry) {
        String parameter = parameter(entry);
        boolean core = DEMANDS.containsKey(parameter) || parameter.matches("minCount|maxCount|closed");
        return shapes.contains(entry.source(), SHACL.message, Node.ANY)
                || (!core
                        && entry.messages().stream()
                                .anyMatch(text -> !text.getLiteralLexicalForm()
                                        .matches("(?s)SPARQL (SELECT|ASK) constraint for .*")));
    }

    String sentence(ReportEntry entry) {
        String parameter = parameter(entry);
        String path = entry.resultPath() == null ? "" : ShaclPaths.pathToString(shapes, entry.resultPath());
        if (parameter.equals("closed")) {
            return "it has " + path + ", which its closed shape does not allow";
        }
        String subject = G.listSP(shapes, entry.source(), SHACL.name).stream()
                .filter(Node::isLiteral)
                .min(UserShapes.ENGLISH_FIRST)
                .map(name -> Words.quoted(name.getLiteralLexicalForm()))
                .orElse(path.isEmpty() ? "it" : path);
        String wanted = G.listSP(shapes, entry.source(), NodeFactory.createURI(Namespaces.SH + parameter)).stream()
                .map(given -> TAKE_LISTS.contains(parameter) ? list(G.rdfList(shapes, given)) : term(given))
                .sorted()
                .collect(Collectors.joining(" and "));
        if (parameter.matches("minCount|maxCount") && entry.resultPath() != null) {
            int count = ShaclPaths.valueNodes(data, entry.focusNode(), entry.resultPath())
                    .size();
            return subject + " must have at " + (parameter.equals("minCount") ? "least " : "most ") + wanted
                    + (wanted.equals("1") ? " value" : " values") + ", but has " + (count == 0 ? "none" : count);
        }
        Optional<String> value = Optional.ofNullable(entry.value())
                .filter(node -> node.isLiteral() || !path.isEmpty() || !node.equals(entry.focusNode()))
                .map(this::value);
        String demand = DEMANDS.get(parameter);
        if (demand == null) {
            String constraint = entry.sourceConstraintComponent().equals(SHACL.SPARQLConstraintComponent)
                    ? "the shape's SPARQL constraint"
                    : term(entry.sourceConstraintComponent());
            return subject + " fails " + constraint
                    + value.map(" with "::concat).orElse("");
        }
        String but = parameter.equals("equals")
                ? ", but only one of them has "
                : parameter.equals("disjoint") ? ", but both have " : ", but is ";
        return subject + " must " + demand.formatted(wanted)
                + value.map(but::concat).orElse("");
    }

    /** "minCount" for sh:MinCountConstraintComponent; empty for a component of the user's own. */
    private static String parameter(ReportEntry entry) {
        Node component = entry.sourceConstraintComponent();
        if (!component.isURI() || !component.getURI().startsWith(Namespaces.SH)) {
            return "";
        }
        String name = component.getLocalName().replace("ConstraintComponent", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private String list(List<Node> members) {
        return members.stream().allMatch(Node::isBlank)
                ? Words.count(members.size(), "shape")
                : Words.some(members, this::term);
    }

    /** An instance goes by its number, and a value that ifcOWL wraps in a node by what it holds. */
    private String value(Node node) {
        if (node.isLiteral()) {
            return term(node);
        }
        Result.Place place = places.apply(node);
        return G.listSP(data, node, Node.ANY).stream()
                .filter(held -> held.isLiteral() && place.instance().isPresent())
                .findFirst()
                .map(this::term)
                .or(() -> place.entity().map(entity -> "#" + place.instance().orElse(0) + " (" + entity + ")"))
                .orElseGet(() -> node.isBlank() ? "a blank node" : term(node));
    }

    private String term(Node node) {
        if (node.isLiteral()) {
            String text = node.getLiteralLexicalForm();
            boolean plain = node.getLiteralDatatype().equals(XSDDatatype.XSDstring)
                    || !node.getLiteralLanguage().isEmpty();
            return plain
                    ? Words.quoted(text) + (node.getLiteralLanguage().isEmpty() ? "" : "@" + node.getLiteralLanguage())
                    : text;
        }
        if (node.isBlank()) {
            return "the nested shape";
        }
        String shortened = shapes.getPrefixMapping().shortForm(node.getURI());
        return shortened.equals(node.getURI()) ? "<" + shortened + ">" : shortened;
    }
}
