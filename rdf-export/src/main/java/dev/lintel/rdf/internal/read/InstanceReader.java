package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Reads the instances of a graph into a model, one node at a time. */
final class InstanceReader {
    private final Graph graph;
    private final Facts facts;
    private final IfcOwl names;
    private final ValueClasses classes;
    private final ValueReader values;
    private final ModelBuilder builder;
    private final List<String> contradictions = new ArrayList<>();
    private final List<Diagnostic> remarks = new ArrayList<>();
    private final Set<Node> faultyValues = new HashSet<>();
    private final Map<Held, List<Term>> formerProperties = new HashMap<>();

    private record Held(Entity entity, Attribute attribute) {}

    InstanceReader(Graph graph, Facts facts, IfcOwl names, ValueReader values, ModelBuilder builder) {
        this.graph = graph;
        this.facts = facts;
        this.names = names;
        this.classes = new ValueClasses(names);
        this.values = values;
        this.builder = builder;
    }

    /** The numbers of the nodes that have an entity's class, or an unknown class in ifcOWL's namespace. */
    static int[] instances(CompactGraph graph, IfcOwl names) {
        ValueClasses classes = new ValueClasses(names);
        int isA = graph.number(Terms.TYPE.node());
        BitSet instances = new BitSet();
        for (int position = graph.size() - 1; position >= 0; position--) {
            if (graph.predicate(position) == isA) {
                Node type = graph.node(graph.object(position));
                Optional<NamedType> known = classes.type(type);
                if (known.isPresent()
                        ? known.get() instanceof Entity
                        : inSchema(type, names) && !ValueClasses.isList(type)) {
                    instances.set(graph.subject(position));
                }
            }
        }
        return instances.stream().toArray();
    }

    /** The statements of the graph that are impossible in a model. */
    List<String> contradictions() {
        return contradictions;
    }

    /** Values in forms that ifcOWL does not have, but whose meaning is certain. */
    List<Diagnostic> remarks() {
        return remarks;
    }

    /** The nodes to which a reported attribute leads. */
    Set<Node> faultyValues() {
        return faultyValues;
    }

    /** Once all instances are read: the nodes that have attributes but no class, and that no other fault leads to. */
    List<Diagnostic> classless() {
        List<Node> nodes = facts.unused()
                .filter(triple -> inSchema(triple.getPredicate(), names))
                .map(Triple::getSubject)
                .distinct()
                .filter(node -> !facts.isReached(node))
                .sorted(InstanceNumbers.BY_NAME)
                .toList();
        facts.dismiss(nodes);
        return nodes.stream()
                .map(node -> Fault.LEFT_OVER.at(
                        0, Facts.show(node) + " has attributes but no entity class, and so was not checked"))
                .toList();
    }

    /** Once all instances are read: one diagnostic for each class of another IFC version that has instances here. */
    List<Diagnostic> ofOtherSchemas() {
        Map<String, List<Node>> byClass = new TreeMap<>();
        facts.unused()
                .filter(triple -> triple.predicateMatches(Terms.TYPE.node()) && !inSchema(triple.getObject(), names))
                .forEach(triple -> byClass.computeIfAbsent(triple.getObject().toString(), key -> new ArrayList<>())
                        .add(triple.getSubject()));
        List<Diagnostic> diagnostics = new ArrayList<>();
        byClass.forEach((iri, nodes) -> {
            int local = iri.indexOf('#') + 1;
            IfcOwlReleases.release(iri.substring(0, local)).ifPresent(release -> {
                boolean areValues = Schema.nearest(release)
                        .map(other -> other.entity(iri.substring(local)).isEmpty())
                        .orElse(false);
                if (!areValues) {
                    facts.dismiss(nodes);
                    diagnostics.add(Fault.UNKNOWN_ENTITY.at(
                            0,
                            "the graph is read as a model of " + names.schema() + ", so each " + iri.substring(local)
                                    + " of " + release + " was left out and not checked: " + Facts.show(nodes)));
                }
            });
        });
        return diagnostics;
    }

    void read(Node node, long id) {
        Facts.Description description = facts.describe(node);
        Entity entity = entity(description, id);
        if (entity == null) {
            facts.dismiss(List.of(node));
            return;
        }
        Map<Node, List<Node>> repeated = repeatedMembers(description);
        List<Value> all = new ArrayList<>();
        for (Attribute attribute : entity.attributes()) {
            Node property = names.property(attribute).node();
            List<Node> objects = objects(description, id, entity, attribute);
            if (repeated.containsKey(property)) {
                repeated.get(property).stream()
                        .filter(Set.copyOf(objects)::contains)
                        .forEach(objects::add);
            }
            if (!objects.isEmpty()) {
                all.add(value(node, id, attribute, objects));
            } else if (entity.derives(attribute)) {
                all.add(Value.Absent.DERIVED);
            } else if (values.isForeign()
                    && !attribute.optional()
                    && attribute.type() instanceof Type.Aggregate list
                    && !list.isSet()
                    && list.minSize() == 0) {
                remarks.add(Fault.of(
                        attribute,
                        0,
                        id,
                        "of " + Facts.show(node) + " is missing, and was read as an empty list",
                        false));
                all.add(new Value.Aggregate(List.of()));
            } else {
                boolean isEmpty = attribute.type() instanceof Type.Aggregate set
                        && set.isSet()
                        && (!description.take(Terms.EMPTY_SET, property::equals).isEmpty()
                                || (description
                                                .take(Terms.UNSET_SET, property::equals)
                                                .isEmpty()
                                        && !attribute.optional()
                                        && set.minSize() == 0));
                all.add(isEmpty ? new Value.Aggregate(List.of()) : Value.Absent.UNSET);
            }
        }
        builder.add(id, 0, entity, all);
        for (Triple triple : description.takeRest(predicate -> inSchema(predicate, names))) {
            faultyValues.add(triple.getObject());
            checkOther(entity, id, triple);
        }
    }

    /** By the property of each SET, the members that stand in it once more. */
    private Map<Node, List<Node>> repeatedMembers(Facts.Description holder) {
        Map<Node, List<Node>> repeated = new HashMap<>();
        for (Node node : holder.take(Terms.REPEAT)) {
            Facts.Description repetition = facts.describe(node);
            repetition.take(Terms.TYPE);
            List<Node> members = repetition.take(Terms.OF_MEMBER);
            repetition
                    .take(Terms.IN_SET)
                    .forEach(set -> repeated.computeIfAbsent(set, key -> new ArrayList<>())
                            .addAll(members));
        }
        return repeated;
    }

    /** Releases move attributes up and down: IFCtoRDF has IFC4's Normals where ADD1 declared them. */
    private List<Node> objects(Facts.Description description, long id, Entity entity, Attribute attribute) {
        List<Node> objects = description.take(names.property(attribute));
        for (Term former : formerProperties.computeIfAbsent(new Held(entity, attribute), this::onOtherLevels)) {
            List<Node> more = description.take(former);
            if (!more.isEmpty()) {
                String cause = " is given by " + former + ", and was read as " + names.property(attribute);
                remarks.add(Fault.of(attribute, 0, id, "of " + Facts.show(description.node()) + cause, false));
                objects.addAll(more);
            }
        }
        return objects;
    }

    private List<Term> onOtherLevels(Held held) {
        return held.entity.withSupertypes().stream()
                .filter(level -> level != held.attribute.owner())
                .map(level -> names.property(level, held.attribute.name()))
                .toList();
    }

    private Value value(Node node, long id, Attribute attribute, List<Node> objects) {
        try {
            Value value = values.attribute(node, attribute.type(), objects);
            values.remark()
                    .ifPresent(remark ->
                            remarks.add(Fault.of(attribute, 0, id, "of " + Facts.show(node) + " " + remark, false)));
            return value;
        } catch (Unreadable fault) {
            contradict(Fault.of(attribute, 0, id, "of " + Facts.show(node) + " " + fault.getMessage(), true));
            faultyValues.addAll(objects);
            return Value.Absent.UNREADABLE;
        }
    }

    /** The most specific entity, since a reasoner adds the supertypes. Of two unrelated ones, that in the IRI. */
    private @Nullable Entity entity(Facts.Description description, long id) {
        Node node = description.node();
        List<Node> types = description.take(
                Terms.TYPE,
                type -> ValueClasses.saysNothing(type)
                        || classes.type(type).orElse(null) instanceof Entity
                        || classes.type(type).orElse(null) instanceof SelectType);
        List<Entity> entities = new ArrayList<>();
        for (Node type : types) {
            if (classes.type(type).orElse(null) instanceof Entity entity
                    && entities.stream().noneMatch(other -> other.isA(entity))) {
                entities.removeIf(entity::isA);
                entities.add(entity);
            }
        }
        if (entities.isEmpty()) {
            List<Node> unknown = description.take(Terms.TYPE, type -> inSchema(type, names));
            String message = "the class of " + Facts.show(node) + ", " + Facts.show(unknown) + ", is not an entity of "
                    + names.schema() + "; the instance was left out";
            builder.report(Fault.UNKNOWN_ENTITY.at(0, OptionalLong.of(id), message));
            return null;
        }
        if (entities.size() > 1) {
            entities.sort(Comparator.<Entity, Boolean>comparing(
                            entity -> !node.toString().contains(entity + "_"))
                    .thenComparing(Entity::name));
            String message = Facts.show(node) + " is both an " + entities.get(0) + " and an " + entities.get(1);
            contradict(Fault.SEVERAL_ENTITIES.at(0, OptionalLong.of(id), message));
        }
        return entities.get(0);
    }

    /** An inverse attribute only repeats what the other side says, if that side says it. */
    private void checkOther(Entity entity, long id, Triple triple) {
        String cause = "which is not an attribute of " + entity;
        for (InverseAttribute inverse : entity.inverses()) {
            if (names.property(inverse.owner(), inverse.name()).node().equals(triple.getPredicate())) {
                Term forward = names.property(inverse.attribute());
                if (graph.contains(triple.getObject(), forward.node(), triple.getSubject())) {
                    return;
                }
                cause = "an inverse attribute, but " + Facts.show(triple.getObject()) + " lacks " + forward;
            }
        }
        String message = Facts.show(triple.getSubject()) + " has " + Facts.show(triple.getPredicate()) + ", " + cause
                + "; it was left out";
        builder.report(Fault.UNKNOWN_ATTRIBUTE.at(0, OptionalLong.of(id), message));
    }

    private void contradict(Diagnostic diagnostic) {
        contradictions.add(diagnostic.message());
        builder.report(diagnostic);
    }

    private static boolean inSchema(Node term, IfcOwl names) {
        return term.isURI() && term.getURI().startsWith(names.namespace());
    }
}
