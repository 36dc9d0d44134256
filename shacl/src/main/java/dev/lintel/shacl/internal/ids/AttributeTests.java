package dev.lintel.shacl.internal.ids;

import static dev.lintel.shacl.internal.ids.NodeTest.ALWAYS;
import static dev.lintel.shacl.internal.ids.NodeTest.NEVER;
import static dev.lintel.shacl.internal.ids.NodeTest.among;
import static dev.lintel.shacl.internal.ids.NodeTest.any;
import static dev.lintel.shacl.internal.ids.NodeTest.every;
import static dev.lintel.shacl.internal.ids.NodeTest.some;

import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.element.SiValue;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.Path;

/** An attribute facet as tests over ifcOWL, which has a property for each version and each declaring entity. */
final class AttributeTests {
    /** The way on from an attribute's value node, and the test of what is there. */
    private record Content(Optional<Term> step, NodeTest test) {}

    private final ValueTest name;
    private final Optional<ValueTest> value;
    private final Map<Content, List<Path>> byContent = new LinkedHashMap<>();
    private final List<Node> sets = new ArrayList<>();

    /** For each required SET [0:?], which has no triple at all when it is empty. */
    private final List<NodeTest> alwaysSet = new ArrayList<>();

    AttributeTests(ValueTest name, Optional<ValueTest> value) {
        this.name = name;
        this.value = value;
    }

    void add(IfcOwl names, List<EntityChoice> classes) {
        classes.stream()
                .flatMap(choice -> choice.entity().attributes().stream())
                .distinct()
                .filter(attribute -> name.matches(attribute.name()))
                .forEach(attribute -> {
                    Term property = names.property(attribute);
                    byContent
                            .computeIfAbsent(content(names, attribute), key -> new ArrayList<>())
                            .add(Paths.of(property));
                    if (attribute.type().base() instanceof Type.Aggregate aggregate && aggregate.isSet()) {
                        sets.add(property.node());
                        if (!attribute.optional() && aggregate.minSize() == 0) {
                            Stream<Node> owners = attribute.owner().withSubtypes().stream()
                                    .map(each -> names.classOf(each).node());
                            alwaysSet.add(some(Terms.TYPE, among(owners))
                                    .and(some(Terms.UNSET_SET, among(Stream.of(property.node())))
                                            .not()));
                        }
                    }
                });
    }

    /** Whether one of the attributes is set, even to something empty. */
    NodeTest present() {
        return any(byContent.values().stream().map(paths -> some(Paths.anyOf(paths), ALWAYS)))
                .or(some(Terms.EMPTY_SET, among(sets.stream())))
                .or(any(alwaysSet.stream()));
    }

    NodeTest matches() {
        return any(byContent.entrySet().stream().map(each -> {
            Path attributes = Paths.anyOf(each.getValue());
            return some(
                    each.getKey()
                            .step
                            .map(step -> Paths.sequence(attributes, Paths.of(step)))
                            .orElse(attributes),
                    each.getKey().test);
        }));
    }

    private Content content(IfcOwl names, Attribute attribute) {
        Type type = attribute.type().base();
        if (type instanceof EnumerationType enumeration) {
            return new Content(
                    Optional.empty(),
                    value.map(test -> among(enumeration.items().stream()
                                    .filter(test::matches)
                                    .map(item -> names.item(item).node())))
                            .orElse(ALWAYS));
        }
        if (!(type instanceof Type.Simple simple)) {
            boolean isList = type instanceof Type.Aggregate aggregate && !aggregate.isSet();
            NodeTest filled = type instanceof SelectType
                    ? every(Terms.HAS_STRING, LiteralTests.NOT_EMPTY)
                            .and(some(Terms.HAS_LOGICAL, among(Stream.of(Terms.UNKNOWN.node())))
                                    .not())
                    : ALWAYS;
            return new Content(
                    Optional.of(Terms.HAS_CONTENTS).filter(step -> isList), value.isPresent() ? NEVER : filled);
        }
        NodeTest test =
                value.map(given -> LiteralTests.of(given, ValueKind.of(type))).orElse(ALWAYS);
        return new Content(
                Optional.of(
                        SiValue.isMeasure(attribute) ? FacetTerms.CONTENT : Terms.valueProperty(simple.primitive())),
                switch (simple.primitive()) {
                    case STRING ->
                        test.and(value.map(given -> given.matches("")).orElse(true) ? LiteralTests.NOT_EMPTY : ALWAYS);
                    case LOGICAL ->
                        among(Stream.of(true, false)
                                .filter(value.orElse(ValueTest.ANY)::matches)
                                .map(truth ->
                                        Terms.logical(Value.Logical.of(truth)).node()));
                    case BINARY -> {
                        if (value.isPresent()) {
                            throw new Unsupported("the digits of a binary value");
                        }
                        yield ALWAYS;
                    }
                    default -> test;
                });
    }
}
