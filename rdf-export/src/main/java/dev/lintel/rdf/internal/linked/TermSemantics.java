package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.library.Statements;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** What a published term says about its use in the linked view: its domain, its range and the unit of its numbers. */
public final class TermSemantics {
    /** Marks a {@code qudt:hasUnit} that the template does not state, so that reading the RDF gives the same library. */
    public static final Node UNIT_IS_IMPLIED = Terms.lintel("unitIsImplied").node();

    private TermSemantics() {}

    /** @param set the set that declares the property; null for a member of a complex property */
    public static void describe(Statements about, PropertyTemplate property, @Nullable Node set, Schema schema) {
        ValueSlot values = ValueSlot.of(property, schema);
        about.add(RDFS.Nodes.domain, set == null ? Terms.lintel("ComplexValue").node() : set)
                .add(RDFS.Nodes.range, range(property, values.form()));
        values.unit().filter(unit -> values.hasImpliedUnit()).ifPresent(unit -> {
            unit.qudt()
                    .ifPresent(iri -> about.add(
                            NodeFactory.createURI(LibraryTerms.PREFIXES.get("qudt") + "hasUnit"),
                            NodeFactory.createURI(iri)));
            about.text(Terms.lintel("unitSymbol").node(), unit.symbol()).flag(UNIT_IS_IMPLIED, true);
        });
    }

    private static Node range(PropertyTemplate property, ValueForm form) {
        List<Node> ranges = (property.isComplex() ? List.of(TemplateType.P_COMPLEX) : property.kinds())
                .stream().map(kind -> range(kind, property, form)).distinct().toList();
        return ranges.size() == 1 ? ranges.get(0) : RDFS.Nodes.Resource;
    }

    private static Node range(TemplateType kind, PropertyTemplate property, ValueForm form) {
        return switch (kind) {
            case P_BOUNDEDVALUE -> Terms.lintel("BoundedValue").node();
            case P_LISTVALUE -> Terms.lintel("ListValue").node();
            case P_TABLEVALUE -> Terms.lintel("TableValue").node();
            case P_REFERENCEVALUE -> Terms.lintel("ReferenceValue").node();
            case P_COMPLEX, Q_COMPLEX -> Terms.lintel("ComplexValue").node();
            default -> {
                if (property.enumeration().isPresent()) {
                    yield NodeFactory.createURI(LibraryTerms.PREFIXES.get("skos") + "Concept");
                }
                boolean hasOneDatatype = form.datatypes().size() == 1 || form == ValueForm.NUMBER;
                yield hasOneDatatype ? NodeFactory.createURI(form.datatypes().get(0)) : RDFS.Nodes.Literal;
            }
        };
    }
}
