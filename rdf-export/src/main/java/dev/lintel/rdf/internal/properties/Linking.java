package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.rdf.Linkage;
import dev.lintel.rdf.internal.linked.Memberships;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rdf.internal.properties.PropertyNodes.Placed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Turns one pass over the properties view into the linked view. It counts the properties that it links. */
public final class Linking {
    static final Node VIEW = ViewTerms.lintel("LinkedView");
    static final Node MISFIT = ViewTerms.lintel("misfit");

    private final Memberships memberships;
    private final String templatesBase;
    private final Set<PropertyTerm> usedTerms = new LinkedHashSet<>();
    private final Set<Node> usedConcepts = new HashSet<>();
    private long linked;
    private long unlinked;

    /** @param templatesBase where the model's own templates are */
    public Linking(Memberships memberships, String templatesBase) {
        this.memberships = memberships;
        this.templatesBase = templatesBase;
    }

    public Linkage linkage(Model model) {
        return new Linkage(model.source(), linked, unlinked);
    }

    String templatesBase() {
        return templatesBase;
    }

    @Nullable
    SetTerm termOf(Instance set) {
        return memberships.termOf(set);
    }

    /** Adds an element's classes after those that it has, and then its properties in the library's terms. */
    void describe(Instance element, List<Placed> own, List<Placed> properties, About about) {
        Memberships.Membership membership = memberships.of(element);
        membership.classes().forEach(type -> about.addBeside(ViewTerms.TYPE, type));
        membership
                .predefinedTypes()
                .forEach(type -> about.addBeside(ViewTerms.PREDEFINED_TYPE, NodeFactory.createLiteralString(type)));
        List<TermLink> links = new ArrayList<>();
        for (Placed property : properties) {
            if (property.link() != TermLink.NONE) {
                links.add(property.link());
            }
            linked += property.link().term() == null ? 0 : 1;
            unlinked += property.link().term() == null ? 1 : 0;
        }
        TermLink.addAll(links, about);
        List<String> misfits = membership.misfits();
        links.stream().flatMap(TermLink::withMembers).forEach(link -> {
            link.misfit().ifPresent(misfits::add);
            PropertyTerm term = link.term();
            if (term != null) {
                usedTerms.add(term);
                usedConcepts.addAll(term.concepts().isEmpty() ? List.of() : link.objects());
            }
        });
        // An element's property without a value is replaced by its type's, but it may still be of the wrong kind.
        own.forEach(property -> property.link().misfit().ifPresent(misfits::add));
        about.addAll(MISFIT, misfits.stream().map(NodeFactory::createLiteralString));
    }

    void countUnassigned(int properties) {
        unlinked += properties;
    }

    /** Says what a reader needs to make sense of the values: the unit of each term, and the name of each concept. */
    void describeTerms(Nodes nodes, Set<Node> describedElsewhere) {
        Set<Node> described = new HashSet<>(describedElsewhere);
        for (PropertyTerm term : usedTerms) {
            if (described.add(term.node())) {
                nodes.emit(
                        term.node(),
                        new About().add(ViewTerms.HAS_UNIT, term.values().unit().map(nodes::unit)));
            }
            term.concepts().forEach((name, concept) -> {
                if (usedConcepts.contains(concept) && described.add(concept)) {
                    nodes.emit(concept, new About().text(ViewTerms.NOTATION, Optional.of(name)));
                }
            });
        }
    }
}
