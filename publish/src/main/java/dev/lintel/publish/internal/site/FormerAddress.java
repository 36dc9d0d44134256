package dev.lintel.publish.internal.site;

import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.rdf.internal.library.Statements;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;

/**
 * The path at which Lintel 0.1 publishes a term that is now at another. That version takes a bSDD property's name from
 * its URI without decoding it, so "Fire class" is "Fire%20class" there.
 *
 * @param equivalence the predicate that says that both IRIs mean the same
 * @param fragments those of an enumeration's values, each with its "#"
 */
record FormerAddress(String path, String now, Node equivalence, List<String> fragments) {
    static List<FormerAddress> allIn(Outline outline) {
        List<FormerAddress> all = new ArrayList<>();
        for (Entry<SetTemplate> set : outline.sets()) {
            for (Entry<PropertyTemplate> property : set.members()) {
                String name = property.term().name();
                String escaped = property.term().iri().orElse("").replaceAll("^.*[/#](?=.)|/$", "");
                if (!escaped.equals(name)
                        && Texts.clean(Texts.percentDecoded(escaped)).equals(name)) {
                    all.add(new FormerAddress(
                            set.path() + "/" + PathSegments.of(escaped),
                            property.path(),
                            OWL2.equivalentProperty.asNode(),
                            List.of()));
                    property.term().enumeration().ifPresent(each -> all.add(of(outline.of(each), escaped)));
                }
            }
        }
        return all;
    }

    private static FormerAddress of(Entry<PropertyEnumeration> enumeration, String escaped) {
        return new FormerAddress(
                "enumerations/" + PathSegments.of("PEnum_" + escaped),
                enumeration.path(),
                OWL2.sameAs.asNode(),
                Outline.values(enumeration).stream()
                        .map(value -> value.path().substring(enumeration.path().length()))
                        .toList());
    }

    List<Triple> triples(String base) {
        Statements about = Statements.about(base + path)
                .flag(LibraryTerms.DEPRECATED, true)
                .add(equivalence, LibraryTerms.iri(base + now));
        fragments.forEach(fragment -> about.about(LibraryTerms.iri(base + path + fragment))
                .add(equivalence, LibraryTerms.iri(base + now + fragment)));
        return about.triples();
    }
}
