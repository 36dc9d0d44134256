package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.property.AttributePath;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The classifications, external references, constraints and approvals of instances, and their translations. */
final class Links {
    /** A relationship, with the attributes that hold its target and those it relates the target to. */
    private record Link(String entity, String target, String subjects) {}

    private static final List<Link> LINKS = List.of(
            new Link("IfcRelAssociatesDocument", "RelatingDocument", "RelatedObjects"),
            new Link("IfcRelAssociatesLibrary", "RelatingLibrary", "RelatedObjects"),
            new Link("IfcRelAssociatesConstraint", "RelatingConstraint", "RelatedObjects"),
            new Link("IfcRelAssociatesApproval", "RelatingApproval", "RelatedObjects"),
            new Link("IfcExternalReferenceRelationship", "RelatingReference", "RelatedResourceObjects"),
            new Link("IfcResourceConstraintRelationship", "RelatingConstraint", "RelatedResourceObjects"),
            new Link("IfcResourceApprovalRelationship", "RelatingApproval", "RelatedResourceObjects"),
            // IFC2X3 has one for each kind of subject.
            new Link("IfcPropertyConstraintRelationship", "RelatingConstraint", "RelatedProperties"),
            new Link("IfcApprovalPropertyRelationship", "Approval", "ApprovedProperties"),
            new Link("IfcReferencesValueDocument", "ReferencedDocument", "ReferencingValues"));

    private final ElementFacts elements;
    private final Nodes nodes;
    private final Map<Instance, Set<Instance>> targets = new HashMap<>();

    Links(Model model, ElementFacts elements, Nodes nodes) {
        this.elements = elements;
        this.nodes = nodes;
        for (Link kind : LINKS) {
            for (Instance relation : model.instances(kind.entity)) {
                List<Instance> related = relation.instances(kind.target).stream()
                        .filter(target -> !target.isA("IfcClassificationReference"))
                        .toList();
                relation.instances(kind.subjects)
                        .forEach(subject -> targets.computeIfAbsent(subject, key -> new LinkedHashSet<>())
                                .addAll(related));
            }
        }
    }

    static Optional<String> label(Instance instance) {
        return first(instance, "Name", "ProfileName", "FamilyName", "LayerSetName");
    }

    static Optional<String> code(Instance instance) {
        return first(instance, "Identification", "ItemReference", "Identifier", "DocumentId");
    }

    private static Optional<String> first(Instance instance, String... attributes) {
        return Stream.of(attributes)
                .flatMap(each -> instance.text(each).stream())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    /** Whether anything is attached to a property, which then needs a node to say so. */
    boolean has(Instance property) {
        return targets.containsKey(property)
                || !elements.related(property, Relationship.CLASSIFICATION).isEmpty();
    }

    void add(Instance subject, About about) {
        addClassifications(subject, about);
        addOthers(subject, about);
    }

    void addClassifications(Instance subject, About about) {
        for (Classified classified : elements.classifications(subject)) {
            about.add(ViewTerms.CLASSIFICATION, nodes.of(classified.reference()));
        }
    }

    /** A library reference with a language is a translation, and is a link only if it also names a place. */
    void addOthers(Instance subject, About about) {
        Set<Instance> linked = targets.get(subject);
        if (linked == null) {
            return;
        }
        Set<List<Node>> translations = new LinkedHashSet<>();
        for (Instance target : linked) {
            Optional<String> language = target.text("Language").flatMap(LanguageTags::parse);
            language.ifPresent(tag -> {
                first(target, "Name")
                        .ifPresent(text ->
                                translations.add(List.of(ViewTerms.LABEL, NodeFactory.createLiteralLang(text, tag))));
                first(target, "Description")
                        .ifPresent(text ->
                                translations.add(List.of(ViewTerms.COMMENT, NodeFactory.createLiteralLang(text, tag))));
            });
            if (language.isEmpty() || first(target, "Location").isPresent()) {
                about.add(predicate(target), nodes.of(target));
            }
        }
        translations.forEach(pair -> about.add(pair.get(0), pair.get(1)));
    }

    private static Node predicate(Instance target) {

        if (target.isA("IfcConstraint")) {
            return ViewTerms.CONSTRAINT;
        }
        return target.isA("IfcApproval") ? ViewTerms.APPROVAL : ViewTerms.EXTERNAL_REFERENCE;
    }

    /** What tells a reader about the target of a link. */
    void describeTarget(Instance target, About about) {
        Optional<String> location = first(target, "Location", "Specification");
        Optional<Node> address = location.flatMap(PlainLiterals::address);
        about.add(ViewTerms.SEE_ALSO, address)
                .text(ViewTerms.LOCATION, location.filter(text -> address.isEmpty()))
                .text(ViewTerms.BENCHMARK, target.text("Benchmark"))
                .text(ViewTerms.STATUS, first(target, "Status", "ApprovalStatus"))
                .text(
                        ViewTerms.PATH,
                        target.instance("ReferencePath")
                                .map(path -> AttributePath.read(path).toString()))
                .addAll(
                        ViewTerms.CONSTRAINT,
                        target.instances("BenchmarkValues").stream().map(nodes::of))
                .addAll(
                        ViewTerms.PART_OF,
                        Stream.of("ReferencedSource", "ReferencedLibrary", "ReferencedDocument")
                                .flatMap(attribute -> target.instance(attribute).stream())
                                .map(nodes::of));
        Optional<Instance> data = target.instance("DataValue");
        Optional<Instance> measure = data.filter(each -> each.isA("IfcMeasureWithUnit"));
        TypedValue.read(measure.map(each -> each.get("ValueComponent")).orElse(target.get("DataValue")))
                .ifPresent(value -> about.add(ViewTerms.VALUE, PlainLiterals.of(value)));
        about.add(
                        ViewTerms.HAS_UNIT,
                        measure.flatMap(each -> each.instance("UnitComponent"))
                                .flatMap(Unit::read)
                                .map(nodes::unit))
                .add(ViewTerms.REFERENCE, data.filter(each -> measure.isEmpty()).map(nodes::of));
    }
}
