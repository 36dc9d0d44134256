package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.properties.PlainLiterals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** A property of a library as a predicate. */
public final class PropertyTerm implements TermGroup {
    private final Entry<PropertyTemplate> entry;
    private final Node node;
    private final ValueSlot values;
    private final ValueSlot secondary;
    private final Map<String, Node> concepts;
    private final Map<Node, Node> conceptsByLiteral = new HashMap<>();
    private final Map<String, PropertyTerm> members;

    private PropertyTerm(Entry<PropertyTemplate> entry, LibraryIris iris) {
        Schema schema = iris.library().schema();
        this.entry = entry;
        this.node = iris.ofProperty(entry);
        this.values = ValueSlot.of(entry.term(), schema);
        this.secondary = ValueSlot.secondary(entry.term(), schema);
        this.concepts = entry.term().enumeration().map(iris::concepts).orElse(Map.of());
        this.members = of(entry.members(), iris);
        concepts.forEach((name, concept) -> conceptsByLiteral.putIfAbsent(comparable(values.literal(name)), concept));
    }

    /** By name, and of two with one name the first. */
    static Map<String, PropertyTerm> of(List<Entry<PropertyTemplate>> entries, LibraryIris iris) {
        Map<String, PropertyTerm> byName = new LinkedHashMap<>();
        entries.forEach(entry -> byName.computeIfAbsent(entry.term().name(), name -> new PropertyTerm(entry, iris)));
        return byName;
    }

    public PropertyTemplate template() {
        return entry.term();
    }

    public Node node() {
        return node;
    }

    /** No step of a path has a dot, so no two terms have one key. */
    @Override
    public String key() {
        return entry.path().replace('/', '.');
    }

    public ValueSlot values() {
        return values;
    }

    public ValueSlot secondary() {
        return secondary;
    }

    /** The concepts of its allowed values, by their names. */
    public Map<String, Node> concepts() {
        return concepts;
    }

    @Override
    public Map<String, PropertyTerm> members() {
        return members;
    }

    /** This term, and its members at every depth. */
    public Stream<PropertyTerm> withMembers() {
        return Stream.concat(Stream.of(this), members.values().stream().flatMap(PropertyTerm::withMembers));
    }

    /** The concept that a value stands for, or else the value itself. */
    public Node conceptOr(Node literal) {
        return concepts.isEmpty() ? literal : conceptsByLiteral.getOrDefault(comparable(literal), literal);
    }

    private static Node comparable(Node literal) {
        return ValueSlot.number(literal).map(PlainLiterals::decimal).orElse(literal);
    }
}
