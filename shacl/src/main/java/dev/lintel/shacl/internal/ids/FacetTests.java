package dev.lintel.shacl.internal.ids;

import static dev.lintel.shacl.internal.ids.NodeTest.ALWAYS;
import static dev.lintel.shacl.internal.ids.NodeTest.all;
import static dev.lintel.shacl.internal.ids.NodeTest.among;
import static dev.lintel.shacl.internal.ids.NodeTest.any;
import static dev.lintel.shacl.internal.ids.NodeTest.every;
import static dev.lintel.shacl.internal.ids.NodeTest.some;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.SimpleValue;
import dev.lintel.ids.PartOfRelation;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Turns facets into tests of an instance's node, in a graph that holds both views of a model in one of the given IFC
 * versions.
 */
record FacetTests(String source, List<IfcOwl> versions) {
    private static final Term TYPE_OBJECT = Terms.lintel("type");

    /** @param within the facet that names the classes of the instances that will be tested, if there is one */
    NodeTest of(Facet facet, Cardinality cardinality, Optional<EntityFacet> within) {
        if (facet instanceof PropertyFacet property) {
            return property(property, cardinality);
        }
        NodeTest present;
        NodeTest matches;
        if (facet instanceof AttributeFacet attribute) {
            AttributeTests tests =
                    new AttributeTests(test(attribute.name()), attribute.value().map(this::test));
            versions.forEach(names -> tests.add(names, classes(within, names)));
            present = tests.present();
            matches = tests.matches();
        } else if (facet instanceof ClassificationFacet classification) {
            present = some(FacetTerms.CLASSIFIED_AS, ALWAYS);
            matches = some(
                    FacetTerms.CLASSIFIED_AS,
                    text(FacetTerms.SYSTEM_NAME, classification.system())
                            .and(text(FacetTerms.WITHIN_CODE, classification.value())));
        } else if (facet instanceof MaterialFacet material) {
            present = some(FacetTerms.MADE_OF, ALWAYS);
            matches = some(FacetTerms.MADE_OF, text(FacetTerms.MATERIAL_NAME, material.value()));
        } else if (facet instanceof PartOfFacet partOf) {
            Term relation = partOf.relation().map(FacetTests::term).orElse(FacetTerms.PART_OF);
            present = some(relation, ALWAYS);
            matches = some(relation, of(partOf.entity(), Cardinality.REQUIRED, Optional.empty()));
        } else {
            present = isOfClass((EntityFacet) facet);
            matches = present.and(hasPredefinedType((EntityFacet) facet));
        }
        return switch (cardinality) {
            case REQUIRED -> matches;
            case OPTIONAL -> present.implies(matches);
            case PROHIBITED -> matches.not();
        };
    }

    private static Term term(PartOfRelation relation) {
        return switch (relation) {
            case AGGREGATES -> FacetTerms.AGGREGATED_IN;
            case ASSIGNS_TO_GROUP -> FacetTerms.GROUPED_IN;
            case CONTAINED_IN_SPATIAL_STRUCTURE -> FacetTerms.CONTAINED_IN;
            case NESTS -> FacetTerms.NESTED_IN;
            case VOIDS_AND_FILLS -> FacetTerms.SET_INTO;
        };
    }

    List<EntityChoice> classes(Optional<EntityFacet> facet, IfcOwl names) {
        return EntityChoice.of(facet.map(entity -> test(entity.name())).orElse(ValueTest.ANY), names.schema());
    }

    /** The nodes of the classes that the facet names and that pass a filter, in all versions. */
    Stream<Node> classNodes(EntityFacet facet, Predicate<EntityChoice> wanted) {
        return versions.stream()
                .flatMap(names -> classes(Optional.of(facet), names).stream()
                        .filter(wanted)
                        .map(choice -> names.classOf(choice.entity()).node()))
                .distinct();
    }

    /** By rdf:type, because sh:class would take subtypes too in a graph that has the class hierarchy. */
    NodeTest isOfClass(EntityFacet facet) {
        return some(Terms.TYPE, among(classNodes(facet, choice -> choice.type().isEmpty())))
                .or(isOfClassByType(facet));
    }

    /** The later names for what IFC2X3 tells apart by its type object. */
    NodeTest isOfClassByType(EntityFacet facet) {
        return any(versions.stream().flatMap(names -> {
            List<EntityChoice> choices = classes(Optional.of(facet), names);
            return choices.stream()
                    .filter(choice -> !choices.contains(new EntityChoice(choice.entity(), Optional.empty())))
                    .map(choice -> isA(names, choice.entity())
                            .and(some(TYPE_OBJECT, isA(names, choice.type().orElseThrow()))));
        }));
    }

    private static NodeTest isA(IfcOwl names, Entity entity) {
        return some(Terms.TYPE, among(Stream.of(names.classOf(entity).node())));
    }

    NodeTest hasPredefinedType(EntityFacet facet) {
        return text(FacetTerms.PREDEFINED_NAME, facet.predefinedType());
    }

    private NodeTest property(PropertyFacet facet, Cardinality cardinality) {
        NodeTest isSet = text(FacetTerms.SET_NAME, Optional.of(facet.propertySet()));
        NodeTest isNamed = text(FacetTerms.BASE_NAME, Optional.of(facet.baseName()));
        if (cardinality == Cardinality.OPTIONAL) {
            NodeTest complies = some(FacetTerms.CELL, ALWAYS).implies(complies(facet, ALWAYS));
            return facet.asksOnlyForName()
                    ? ALWAYS
                    : every(
                            FacetTerms.EFFECTIVE_SET,
                            isSet.implies(every(FacetTerms.ENTRY, isNamed.implies(complies))));
        }

        if (facet.asksOnlyForSet() || (cardinality == Cardinality.PROHIBITED && facet.asksOnlyForName())) {
            NodeTest exists = some(
                    FacetTerms.EFFECTIVE_SET,
                    isSet.and(facet.asksOnlyForSet() ? ALWAYS : some(FacetTerms.ENTRY, isNamed)));
            return cardinality == Cardinality.PROHIBITED ? exists.not() : exists;
        }
        NodeTest inSet = some(FacetTerms.ENTRY, isNamed)
                .and(every(
                        FacetTerms.ENTRY,
                        isNamed.implies(complies(facet, some(FacetTerms.CONTENT, LiteralTests.NOT_EMPTY)))));
        // An instance has one node for each name of a set, so only a restriction can match several.
        NodeTest matches = facet.propertySet() instanceof SimpleValue
                ? some(FacetTerms.EFFECTIVE_SET, isSet.and(inSet))
                : some(FacetTerms.EFFECTIVE_SET, isSet).and(every(FacetTerms.EFFECTIVE_SET, isSet.implies(inSet)));
        return cardinality == Cardinality.PROHIBITED ? matches.not() : matches;
    }

    /** The test of one property. */
    private NodeTest complies(PropertyFacet facet, NodeTest filled) {
        NodeTest typed = facet.dataType()
                .map(type -> some(FacetTerms.DATA_TYPE, among(Stream.of(ShapeGraph.text(type)))))
                .orElse(ALWAYS);
        if (facet.value().isEmpty()) {
            return some(FacetTerms.CELL, typed.and(filled));
        }
        ValueTest test = test(facet.value().get());
        Set<ValueKind> kinds = versions.stream()
                .flatMap(names -> facet.dataType().flatMap(names.schema()::type).stream())
                .map(ValueKind::of)
                .collect(Collectors.toSet());
        NodeTest passes = some(
                        FacetTerms.CONTENT,
                        kinds.size() == 1
                                ? LiteralTests.of(test, kinds.iterator().next())
                                : LiteralTests.ofAnyKind(test))
                .and(test.matches("") ? filled : ALWAYS);
        if (!test.hasBounds()) {
            return some(FacetTerms.CELL, typed.and(passes));
        }
        Stream<String> limited = Stream.of("lower", "upper")
                .filter(side -> side.equals("lower") ? test.hasLowerBound() : test.hasUpperBound());
        return all(Stream.of(
                some(FacetTerms.CELL, typed),
                every(FacetTerms.CELL, typed.implies(passes)),
                some(FacetTerms.OPEN_SIDE, among(limited.map(ShapeGraph::text))).not()));
    }

    private NodeTest text(Term property, Optional<Parameter> parameter) {
        return parameter
                .map(given -> some(property, LiteralTests.of(test(given), ValueKind.TEXT)))
                .orElse(ALWAYS);
    }

    private ValueTest test(Parameter parameter) {
        return new ValueTest(parameter, source);
    }
}
