package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.FRACTION;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.RELATED_TERM;
import static dev.lintel.rdf.internal.library.LibraryTerms.RELATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.RELATION_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SOURCE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE;

import dev.lintel.model.library.Relation;
import dev.lintel.model.library.RelationType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/**
 * Converts relations to triples and back. Each is one SKOS mapping, plus a node for what the mapping cannot express. A
 * mapping that someone has added without such a node is read too.
 */
final class RelationRdf {
    private static final List<RelationType> IN_SKOS = List.of(
            RelationType.IS_EQUAL_TO,
            RelationType.IS_SIMILAR_TO,
            RelationType.IS_CHILD_OF,
            RelationType.IS_PARENT_OF,
            RelationType.HAS_REFERENCE);

    private RelationRdf() {}

    private static Node mapping(RelationType type) {
        return LibraryTerms.skos(
                switch (type) {
                    case IS_EQUAL_TO -> "exactMatch";
                    case IS_SIMILAR_TO -> "closeMatch";
                    case IS_CHILD_OF -> "broadMatch";
                    case IS_PARENT_OF -> "narrowMatch";
                    case HAS_REFERENCE, HAS_PART, IS_PART_OF, HAS_MATERIAL -> "relatedMatch";
                });
    }

    static void write(Statements about, List<Relation> relations) {
        int position = 0;
        for (Relation relation : relations) {
            Statements.webAddress(relation.target()).ifPresent(target -> about.add(mapping(relation.type()), target));
            Statements node = about.nested(RELATION)
                    .add(TYPE, LibraryTerms.lintel("TermRelation"))
                    .position(++position)
                    .text(RELATION_TYPE, relation.type().label())
                    .address(RELATED_TERM, relation.target())
                    .text(LABEL, relation.label());
            relation.fraction().ifPresent(fraction -> node.number(FRACTION, fraction));
            relation.iri().ifPresent(iri -> node.address(SOURCE, iri));
        }
    }

    static List<Relation> read(Subject it) {
        List<Relation> relations = new ArrayList<>();
        for (Subject node : it.ordered(RELATION)) {
            relations.add(new Relation(
                    node.parse(
                            RELATION_TYPE,
                            node.requiredText(RELATION_TYPE),
                            type -> RelationType.named(type).orElseThrow(IllegalArgumentException::new)),
                    node.requiredText(RELATED_TERM),
                    node.text(LABEL),
                    node.parsed(FRACTION, BigDecimal::new),
                    node.text(SOURCE)));
        }
        Set<String> described = relations.stream().map(Relation::target).collect(Collectors.toSet());
        for (RelationType type : IN_SKOS) {
            it.all(mapping(type)).stream()
                    .map(target -> it.text(mapping(type), target))
                    .filter(target -> !described.contains(target))
                    .sorted()
                    .forEach(target -> relations.add(Relation.of(type, target)));
        }
        return relations;
    }
}
