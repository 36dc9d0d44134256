package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.PropertySource;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Overridable;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.properties.PropertyNodes.Placed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a model that gives the triples of its properties or linked view, a subject at a time and each triple
 * once. For an {@link Excerpt} it maps single instances instead.
 */
final class PropertiesMapper {
    /** An instance's own properties, and those that apply to it once its type's are added. */
    private record Effective(List<Placed> own, List<Placed> all) {}

    private final View view;
    private final Model model;
    private final Consumer<List<Triple>> sink;
    private final Nodes nodes;
    private final Links links;
    private final Topology topology;
    private final ElementFacts elements;
    private final Optional<Templates> templates;
    private final PropertyNodes properties;
    private final CostTriples costs;
    private final @Nullable Linking linking;
    private final Map<Predicate<String>, Map<Instance, List<Placed>>> ofTypes = new HashMap<>();
    private final Map<Instance, AssignedSet> ofRepeatedSets = new HashMap<>();

    PropertiesMapper(View view, Costing costing, @Nullable Linking linking, Consumer<List<Triple>> sink) {
        this.linking = linking;
        this.view = view;
        this.model = view.model();
        this.sink = sink;
        nodes = new Nodes(view, sink);
        elements = ElementFacts.of(model);
        links = new Links(model, elements, nodes);
        topology = new Topology(elements, nodes);

        templates = Templates.of(model, linking == null ? view.base() : linking.templatesBase());
        properties = new PropertyNodes(model, elements, nodes, links, templates);
        costs = new CostTriples(model, nodes, costing);
    }

    /** Tells of the node of each instance, before any triple has it. */
    void whenNamed(BiConsumer<Instance, Node> listener) {
        nodes.whenNamed(listener);
    }

    void run() {
        Node document = NodeFactory.createURI(view.base());
        nodes.emit(
                document,
                new About()
                        .add(ViewTerms.TYPE, linking == null ? ViewTerms.VIEW : Linking.VIEW)
                        .add(Terms.IMPORTS.node(), view.names().term("").node()));
        List<Instance> objects = model.instances("IfcObjectDefinition");
        objects.forEach(nodes::of);
        model.instances("IfcAppliedValue").forEach(nodes::of);
        Stream.of("IfcMaterialProperties", "IfcProfileProperties")
                .flatMap(entity -> model.instances(entity).stream())
                .flatMap(set ->
                        Stream.concat(set.instance("Material").stream(), set.instance("ProfileDefinition").stream()))
                .forEach(nodes::of);
        try (Progress.Task progress = Progress.start("Mapping", objects.size())) {
            describeWaiting(() -> progress.advance(1));
        }
        List<Placed> unassigned = unassigned();
        nodes.emit(document, new About().addAll(ViewTerms.UNASSIGNED, Placed.nodes(unassigned)));
        describeWaiting(() -> {});
        properties.emitDependencies();
        Collection<List<Triple>> ofTemplates = templates.map(Templates::triples).orElse(List.of());
        if (linking != null) {
            linking.countUnassigned(unassigned.size());
            linking.describeTerms(
                    nodes,
                    ofTemplates.stream().map(each -> each.get(0).getSubject()).collect(Collectors.toSet()));
        }
        ofTemplates.forEach(sink);
    }

    private void describeWaiting(Runnable afterObject) {
        for (Instance next = nodes.nextUndescribed(); next != null; next = nodes.nextUndescribed()) {
            nodes.emit(nodes.of(next), about(next, Node.ANY));
            if (next.isA("IfcObjectDefinition")) {
                afterObject.run();
            }
        }
    }

    /** Prepares for {@link #triples} and {@link #properties} in place of {@link #run}, unless that has been done. */
    void beginExcerpt(List<Instance> objects) {
        if (!nodes.isExcerpt()) {
            objects.forEach(nodes::of);
            nodes.beginExcerpt();
        }
    }

    /** An instance's triples with a predicate, among some others, or all for {@link Node#ANY}. Not for its properties. */
    List<Triple> triples(Instance instance, Node predicate) {
        return about(instance, predicate).triples(nodes.of(instance));
    }

    /** The triples that give an instance its properties with a wanted name. */
    List<Triple> properties(Instance instance, Predicate<String> names) {
        List<Placed> effective = effective(instance, names).all;
        About about = new About();
        TermLink.addAll(effective.stream().map(Placed::link).toList(), about);
        return about.addAll(ViewTerms.PROPERTY, Placed.nodes(effective)).triples(nodes.of(instance));
    }

    /** Leaves out those parts that take time or name other instances, unless they are wanted. */
    private About about(Instance instance, Node wanted) {
        Optional<String> label = Links.label(instance);
        About about = new About()
                .add(ViewTerms.TYPE, nodes.classOf(instance))
                .add(ViewTerms.TYPE, topology.classOf(instance))
                .text(ViewTerms.GLOBAL_ID, instance.text("GlobalId"))
                .text(ViewTerms.LABEL, label)
                .text(ViewTerms.COMMENT, instance.text("Description").filter(text -> !label.equals(Optional.of(text))))
                .text(ViewTerms.NOTATION, Links.code(instance));
        if (instance.isA("IfcObjectDefinition")) {
            object(instance, wanted, about);
        } else if (instance.isA("IfcAppliedValue")) {
            costs.value(instance, about);
        } else {
            links.describeTarget(instance, about);
        }
        if (isAmong(wanted, ViewTerms.CLASSIFICATION)) {
            links.addClassifications(instance, about);
        }
        if (isAmong(
                wanted,
                ViewTerms.LABEL,
                ViewTerms.COMMENT,
                ViewTerms.CONSTRAINT,
                ViewTerms.APPROVAL,
                ViewTerms.EXTERNAL_REFERENCE)) {
            links.addOthers(instance, about);
        }
        Effective effective = isAmong(wanted, Linking.MISFIT)
                ? effective(instance, PropertyNodes.ALL)
                : new Effective(List.of(), List.of());
        if (linking != null && isAmong(wanted, ViewTerms.TYPE, ViewTerms.PREDEFINED_TYPE, Linking.MISFIT)) {
            linking.describe(instance, effective.own, effective.all, about);
        }
        return about.addAll(ViewTerms.PROPERTY, Placed.nodes(effective.all));
    }

    private static boolean isAmong(Node wanted, Node... predicates) {
        return wanted == Node.ANY || List.of(predicates).contains(wanted);
    }

    private void object(Instance object, Node wanted, About about) {
        about.text(ViewTerms.PREDEFINED_TYPE, elements.predefinedType(object).label())
                .text(ViewTerms.LONG_NAME, object.text("LongName"))
                .add(ViewTerms.TYPE_OBJECT, elements.type(object).map(nodes::of));
        if (wanted == Node.ANY || ViewTerms.isTopology(wanted)) {
            topology.add(object, about);
        }
        if (isAmong(wanted, ViewTerms.PREDEFINED_SET)) {
            for (AssignedSet set : elements.repeatedSets(object)) {
                ofRepeatedSets.putIfAbsent(set.set(), set);
                about.add(ViewTerms.PREDEFINED_SET, nodes.of(set.set()));
            }
        }
        if (isAmong(wanted, ViewTerms.MATERIAL, ViewTerms.PROFILE)) {
            for (Instance resource : elements.resources(object)) {
                boolean isProfile = ElementFacts.source(resource) == PropertySource.PROFILE;
                about.add(isProfile ? ViewTerms.PROFILE : ViewTerms.MATERIAL, nodes.of(resource));
            }
        }
        if (object.isA("IfcCostItem")) {
            costs.item(object, about);
        }
    }

    private Effective effective(Instance instance, Predicate<String> names) {
        List<Placed> ofType =
                elements.type(instance).map(type -> ofType(type, names)).orElse(List.of());
        List<Placed> own = instance.isA("IfcTypeObject") ? ofType(instance, names) : own(instance, names);
        return new Effective(own, Overridable.effective(own, ofType));
    }

    private List<Placed> ofType(Instance type, Predicate<String> names) {
        return ofTypes.computeIfAbsent(names, key -> new HashMap<>()).computeIfAbsent(type, key -> own(type, names));
    }

    private List<Placed> own(Instance holder, Predicate<String> names) {
        AssignedSet repeated = ofRepeatedSets.get(holder);
        if (repeated != null) {
            return properties.of(repeated, names, ElementFacts.source(repeated.holder()), null);
        }
        PropertySource source = ElementFacts.source(holder);
        List<Placed> all = new ArrayList<>();
        for (AssignedSet set : elements.sets(holder)) {
            all.addAll(properties.of(set, names, source, linking == null ? null : linking.termOf(set.set())));
        }
        return all;
    }

    /**
     * The properties of the sets that are not attached to anything, and those in no set; members come with their
     * complex property.
     */
    private List<Placed> unassigned() {
        List<Placed> all = new ArrayList<>();
        unplaced("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties")
                .forEach(set ->
                        all.addAll(properties.of(new AssignedSet(set, set, List.of()), PropertyNodes.ALL, null, null)));
        Set<Instance> members = unplaced("IfcComplexProperty", "IfcPhysicalComplexQuantity")
                .flatMap(complex -> Sets.members(complex).stream())
                .collect(Collectors.toSet());
        for (boolean evenMembers : List.of(false, true)) {
            for (Instance property :
                    unplaced("IfcProperty", "IfcPhysicalQuantity").toList()) {
                if (!properties.isPlaced(property) && (evenMembers || !members.contains(property))) {
                    all.addAll(properties.of(property));
                }
            }
        }
        return all;
    }

    private Stream<Instance> unplaced(String... entities) {
        return Stream.of(entities)
                .flatMap(entity -> model.instances(entity).stream())
                .filter(each -> !properties.isPlaced(each));
    }
}
