package dev.lintel.ontology.internal.owl;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Derives the ontology of a schema. Unlike the published ifcOWL it does not bound the length of lists: those axioms
 * count on a closing {@code _EmptyList} cell that no export has. The shapes check lengths.
 */
public final class SchemaOntology {
    private final IfcOwl names;
    private final Axioms axioms = new Axioms();

    private SchemaOntology(IfcOwl names) {
        this.names = names;
    }

    public static Graph of(IfcOwl names) {
        return new SchemaOntology(names).build();
    }

    private Graph build() {
        Node self = NodeFactory.createURI(names.namespace().replaceFirst("#$", ""));
        axioms.add(self, RDF.type, OWL2.Ontology.asNode());
        axioms.add(
                self, RDFS.label, NodeFactory.createLiteralString(names.schema().name()));
        axioms.add(
                self,
                RDFS.comment,
                NodeFactory.createLiteralString("Derived by Lintel from the EXPRESS schema "
                        + names.schema().name() + "."));
        SharedTerms.declare(names, axioms);
        ClassHierarchy.forEach(names, axioms::subclass);
        for (NamedType type : names.schema().types()) {
            axioms.declare(names.classOf(type), OWL2.Class);
            axioms.label(names.classOf(type), type.name());
            if (type instanceof Entity entity) {
                entity(entity);
            } else if (type instanceof EnumerationType enumeration) {
                enumeration(enumeration);
            } else if (type instanceof DefinedType defined) {
                defined(defined);
            }
        }
        axioms.graph().getPrefixMapping().setNsPrefixes(names.prefixes()).setNsPrefix("rdfs", Namespaces.RDFS);
        return axioms.graph();
    }

    private void enumeration(EnumerationType enumeration) {
        for (String name : enumeration.items()) {
            Term item = names.item(name);
            axioms.declare(item, OWL2.NamedIndividual);
            axioms.add(item.node(), RDF.type, names.classOf(enumeration).node());
            axioms.label(item, name);
        }
    }

    private void defined(DefinedType defined) {
        Term self = names.classOf(defined);
        if (defined.underlying() instanceof Type.Aggregate set && set.isSet()) {
            Term member = classOf(set.member());
            axioms.only(self, Terms.HAS_SET, member.node());
            axioms.between(self, Terms.HAS_SET, member, set.minSize(), set.maxSize());
        } else if (defined.base() instanceof Type.Aggregate list && !list.isSet()) {
            classOf(list);
            emptyList(defined);
        }
    }

    private void entity(Entity entity) {
        Term self = names.classOf(entity);
        List<Term> subtypes = entity.subtypes().stream().map(names::classOf).toList();
        if (entity.isAbstract() && subtypes.size() > 1) {
            axioms.add(self.node(), RDFS.subClassOf, axioms.union(subtypes));
        }
        for (Term one : subtypes) {
            subtypes.stream()
                    .filter(other -> !other.equals(one))
                    .forEach(other -> axioms.add(one.node(), OWL2.disjointWith, other.node()));
        }
        entity.attributes().stream()
                .filter(attribute -> attribute.owner() == entity)
                .forEach(this::attribute);
        entity.inverses().stream().filter(inverse -> inverse.owner() == entity).forEach(this::inverse);
    }

    private void attribute(Attribute attribute) {
        Term property = names.property(attribute);
        if (attribute.type() instanceof Type.Aggregate set && set.isSet()) {
            int min = attribute.optional() ? 0 : set.minSize();
            property(property, attribute.name(), attribute.owner(), classOf(set.member()), min, set.maxSize());
        } else {
            property(
                    property,
                    attribute.name(),
                    attribute.owner(),
                    classOf(attribute.type()),
                    attribute.optional() ? 0 : 1,
                    1);
        }
    }

    private void inverse(InverseAttribute inverse) {
        Term property = names.property(inverse.owner(), inverse.name());
        property(
                property,
                inverse.name(),
                inverse.owner(),
                names.classOf(inverse.source()),
                inverse.minSize(),
                inverse.maxSize());
        Attribute forward = inverse.attribute();
        Type target = forward.type() instanceof Type.Aggregate set && set.isSet() ? set.member() : forward.type();
        if (target == inverse.owner() && forward.owner() == inverse.source()) {
            axioms.add(property.node(), OWL2.inverseOf, names.property(forward).node());
        } else if (!(target.base() instanceof Type.Aggregate)) {
            // Declared as a full inverse, it would make everything that the attribute may refer to an instance of its
            // domain.
            axioms.add(property.node(), RDFS.subPropertyOf, axioms.inverseOf(names.property(forward)));
        }
    }

    private void property(Term property, String label, Entity owner, Term range, int min, int max) {
        Term domain = names.classOf(owner);
        axioms.declare(property, OWL2.ObjectProperty);
        if (max == 1) {
            axioms.declare(property, OWL2.FunctionalProperty);
        }
        axioms.label(property, label);
        axioms.add(property.node(), RDFS.domain, domain.node());
        axioms.add(property.node(), RDFS.range, range.node());
        axioms.only(domain, property, range.node());
        axioms.between(domain, property, range, min, max);
    }

    /** The class of a type, which for a collection is declared on first use. */
    private Term classOf(Type type) {
        Term self = names.classOf(type);
        if (type instanceof Type.Aggregate list && axioms.declare(self, OWL2.Class)) {
            axioms.subclass(self, Terms.OWL_LIST);
            axioms.only(self, Terms.HAS_CONTENTS, classOf(list.member()).node());
            axioms.only(self, Terms.HAS_NEXT, self.node());
            emptyList(list);
        }
        return self;
    }

    private void emptyList(Type list) {
        Term empty = names.emptyClassOf(list);
        axioms.declare(empty, OWL2.Class);
        axioms.subclass(empty, Terms.EMPTY_LIST);
        axioms.subclass(empty, names.classOf(list));
    }
}
