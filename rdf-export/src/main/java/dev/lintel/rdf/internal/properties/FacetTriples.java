package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.HeldProperty;
import dev.lintel.model.property.internal.element.Relationship;
import dev.lintel.model.property.internal.element.SiValue;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.ontology.internal.Term;
import dev.lintel.rdf.internal.mapping.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * What the properties view adds beside ifcOWL, so that SHACL Core can check an IDS: each thing that a facet asks about
 * is a fixed number of steps from the instance, in any IFC version. See {@link FacetTerms}.
 */
final class FacetTriples {
    /**
     * No real part is this many steps from a whole. Without a limit, a long chain would give a quadratic number of
     * triples.
     */
    private static final int MAX_STEPS = 64;

    private static final List<Map.Entry<Term, List<Relationship>>> WHOLES = List.of(
            Map.entry(FacetTerms.PART_OF, Relationship.PART_OF),
            Map.entry(FacetTerms.AGGREGATED_IN, List.of(Relationship.AGGREGATE)),
            Map.entry(FacetTerms.CONTAINED_IN, List.of(Relationship.CONTAINER)),
            Map.entry(FacetTerms.GROUPED_IN, List.of(Relationship.GROUP)),
            Map.entry(FacetTerms.NESTED_IN, List.of(Relationship.NEST)),
            Map.entry(FacetTerms.SET_INTO, List.of(Relationship.FILLED, Relationship.VOIDED)));

    /** The instances that can have properties, materials or wholes. */
    private static final List<String> DESCRIBED =
            List.of("IfcRoot", "IfcMaterialDefinition", "IfcMaterial", "IfcProfileDef", "IfcProfileProperties");

    private record Source(Instance property, String name, UnitScope units) {}

    private final View view;
    private final Model model;
    private final ElementFacts facts;
    private final Nodes nodes;
    private final Map<Source, Node> entries = new HashMap<>();
    private final Map<Instance, Node> references = new HashMap<>();

    FacetTriples(View view, Consumer<List<Triple>> sink) {
        this.view = view;
        this.model = view.model();
        this.facts = ElementFacts.of(model);
        this.nodes = new Nodes(view, sink);
    }

    void run() {
        About document = new About();
        for (Entity entity : model.schema().entities()) {
            List<Instance> instances = model.directInstances(entity).stream()
                    .filter(view.selection()::includes)
                    .toList();
            List<Attribute> measures =
                    entity.attributes().stream().filter(SiValue::isMeasure).toList();
            boolean described = DESCRIBED.stream().anyMatch(entity::isA)
                    || entity.attribute("PredefinedType").isPresent();
            if (!instances.isEmpty()) {
                document.add(
                        FacetTerms.USES_CLASS.node(),
                        view.names().classOf(entity).node());
            }
            for (Instance instance : instances) {
                measures.forEach(attribute -> describeMeasure(instance, attribute));
                describe(instance, described);
            }
        }
        nodes.emit(NodeFactory.createURI(view.base()), document);
    }

    private void describeMeasure(Instance instance, Attribute attribute) {
        String name = Character.toLowerCase(attribute.name().charAt(0))
                + attribute.name().substring(1);
        nodes.emit(
                NodeFactory.createURI(view.iri(instance) + "-" + name),
                new About()
                        .add(
                                FacetTerms.CONTENT.node(),
                                content(SiValue.of(instance, attribute, facts.units(instance)))));
    }

    /** Any resource can be classified. */
    private void describe(Instance instance, boolean inFull) {
        About about = new About()
                .addAll(
                        FacetTerms.CLASSIFIED_AS.node(),
                        facts.classifications(instance).stream().map(this::reference));
        if (inFull) {
            about.addAll(FacetTerms.PREDEFINED_NAME.node(), texts(facts.predefinedNames(instance).stream()))
                    .addAll(FacetTerms.EFFECTIVE_SET.node(), sets(instance));
            if (!facts.materials(instance).isEmpty()) {
                about.add(
                        FacetTerms.MADE_OF.node(),
                        shared(
                                "material",
                                new About()
                                        .addAll(
                                                FacetTerms.MATERIAL_NAME.node(),
                                                texts(facts.materialNames(instance).stream()))));
            }
            WHOLES.forEach(way -> about.addAll(
                    way.getKey().node(),
                    facts.ancestors(instance, way.getValue(), MAX_STEPS).stream()
                            .map(this::node)));
        }
        if (!about.pairs().isEmpty()) {
            nodes.emit(node(instance), about);
        }
    }

    private Node reference(Classified classified) {
        return references.computeIfAbsent(classified.reference(), reference -> {
            nodes.emit(
                    node(reference),
                    new About()
                            .text(FacetTerms.SYSTEM_NAME.node(), classified.systemName())
                            .addAll(FacetTerms.WITHIN_CODE.node(), texts(classified.codes().stream())));
            return node(reference);
        });
    }

    private Stream<Node> sets(Instance holder) {
        Map<String, List<HeldProperty>> byName = new LinkedHashMap<>();
        for (HeldProperty held : facts.properties(holder)) {
            held.in()
                    .names()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(held));
        }
        return byName.entrySet().stream()
                .map(set -> shared(
                        "set",
                        new About()
                                .text(FacetTerms.SET_NAME.node(), Optional.of(set.getKey()))
                                .addAll(
                                        FacetTerms.ENTRY.node(),
                                        set.getValue().stream()
                                                .filter(SiValue::isSupported)
                                                .map(this::entry))));
    }

    private Node entry(HeldProperty held) {
        return entries.computeIfAbsent(new Source(held.instance(), held.name(), facts.units(held.in())), source -> {
            Stream<String> open = Stream.of("Lower", "Upper").filter(side -> SiValue.isOpen(held, side));
            return shared(
                    "entry",
                    new About()
                            .add(FacetTerms.BASE_NAME.node(), NodeFactory.createLiteralString(held.name()))
                            .addAll(FacetTerms.OPEN_SIDE.node(), texts(open.map(side -> side.toLowerCase(Locale.ROOT))))
                            .addAll(
                                    FacetTerms.CELL.node(),
                                    SiValue.of(held, facts).stream()
                                            .map(value -> shared(
                                                    "cell",
                                                    new About()
                                                            .text(
                                                                    FacetTerms.DATA_TYPE.node(),
                                                                    Optional.of(value.type()
                                                                            .toUpperCase(Locale.ROOT)))
                                                            .add(FacetTerms.CONTENT.node(), content(value))))));
        });
    }

    private Optional<Node> content(SiValue value) {
        if (value.number().isPresent()) {
            return value.number()
                    .filter(Decimals::isInRange)
                    .map(number -> value.isInteger(model.schema())
                            ? PlainLiterals.integer(number.longValue())
                            : PlainLiterals.decimal(number));
        }
        return value.text()
                .map(NodeFactory::createLiteralString)
                .or(() -> Optional.of(value)
                        .filter(each -> each.isFilled() && each.value() instanceof Value.Logical)
                        .map(each -> PlainLiterals.of(new TypedValue(each.type(), each.value()))));
    }

    private Node shared(String kind, About about) {
        return nodes.byContent(kind, about, "", node -> nodes.emit(node, about));
    }

    private Node node(Instance instance) {
        return NodeFactory.createURI(view.iri(instance));
    }

    private static Stream<Node> texts(Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).map(NodeFactory::createLiteralString);
    }
}
