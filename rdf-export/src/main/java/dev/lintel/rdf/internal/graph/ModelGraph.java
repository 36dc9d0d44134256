package dev.lintel.rdf.internal.graph;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.internal.work.RecentCache;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.HeaderMapper;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * The ifcOWL view of a model as a read-only graph, which holds no copy of it. A node's IRI says which instance and
 * attribute it belongs to, and only that attribute is turned into triples. Safe to share between threads.
 */
public final class ModelGraph extends GraphBase {
    static {
        JenaSystem.init();
    }

    /** Where a node is: at an instance, or within one of its attributes. */
    public record Place(Instance instance, @Nullable Attribute attribute) {}

    private final View view;
    private final Node type = Terms.TYPE.node();
    private final Fragment header;
    private final ValueIndex values;
    private final RecentCache<Fragment> fragments = new RecentCache<>();
    private final Map<Node, Optional<Attribute>> attributes = new ConcurrentHashMap<>();

    public ModelGraph(View view) {
        this.view = view;
        this.values = new ValueIndex(view);
        TripleCollector collector = new TripleCollector(view.base());
        HeaderMapper.map(view.model().header(), view.names(), collector);
        this.header = new Fragment(collector.triples(), false);
        getPrefixMapping().setNsPrefixes(view.prefixes());
    }

    /**
     * For callers that must not load Jena early. Using this class as a {@link Graph} in their own code would load it.
     */
    public static Graph of(View view) {
        return new ModelGraph(view);
    }

    public View view() {
        return view;
    }

    public Node node(Instance instance) {
        return NodeFactory.createURI(view.iri(instance));
    }

    /** The triples of one attribute: its links from the instance, and all about the nodes of its value. */
    public List<Triple> triples(Instance instance, Attribute attribute) {
        return fragment(instance, attribute).triples();
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node subject = bound(pattern.getSubject());
        Node predicate = bound(pattern.getPredicate());
        Node object = bound(pattern.getObject());
        Place from = subject == null ? null : locate(subject);
        if (subject != null && from != null) {
            return WrappedIterator.createNoRemove(from(from, subject, predicate, object));
        }
        Iterator<Triple> inHeader = header.find(subject, predicate, object);
        return WrappedIterator.createNoRemove(
                subject != null ? inHeader : Iter.concat(inHeader, scan(predicate, object)));
    }

    private Iterator<Triple> from(Place place, Node subject, @Nullable Node predicate, @Nullable Node object) {
        Instance instance = place.instance();
        Attribute attribute = place.attribute() != null ? place.attribute() : attribute(predicate);
        if (attribute != null) {
            return fragment(instance, attribute).find(subject, predicate, object);
        }
        if (type.equals(predicate)) {
            return typeTriple(instance, subject, predicate, object);
        }
        // Beside its type and its attributes, an instance has only the markers of its sets.
        Iterator<Attribute> candidates = Iter.filter(
                instance.entity().attributes().iterator(),
                each -> predicate == null || each.type() instanceof Type.Aggregate set && set.isSet());
        return Iter.concat(
                typeTriple(instance, subject, predicate, object),
                Iter.flatMap(candidates, each -> fragment(instance, each).find(subject, predicate, object)));
    }

    private Iterator<Triple> scan(@Nullable Node predicate, @Nullable Node object) {
        Attribute attribute = attribute(predicate);
        Place to = object == null ? null : locate(object);
        if (to != null) {
            return towards(to, attribute, predicate, object);
        }
        Model model = view.model();
        if (attribute != null) {
            // An attribute leads to a node of this model or to an enumeration item, never into another model.
            boolean possible = object == null
                    || (object.isURI()
                            && object.getURI().startsWith(view.names().namespace()));
            return possible
                    ? within(model.instances(attribute.owner()), attribute, predicate, object)
                    : Iter.nullIterator();
        }
        if (object != null && object.isLiteral()) {
            return whole(values.holders(object.getLiteralLexicalForm()), predicate, object);
        }
        Node term = object != null ? object : type.equals(predicate) ? null : predicate;
        if (term == null) {
            return whole(model.instances(), predicate, null);
        }
        if (!term.isURI()) {
            return Iter.nullIterator();
        }
        if (object != null && view.names().type(object.getURI()).orElse(null) instanceof Entity entity) {
            return Iter.flatMap(
                    selected(model.directInstances(entity)), each -> typeTriple(each, node(each), predicate, object));
        }
        return !mayBeInValues(term.getURI())
                ? Iter.nullIterator()
                : Iter.flatMap(
                        values.columns(term.getURI()).iterator(),
                        column ->
                                within(model.directInstances(column.entity()), column.attribute(), predicate, object));
    }

    /** Avoids a pass over the model for terms that no value has, such as {@code rdfs:subClassOf}. */
    private boolean mayBeInValues(String iri) {
        return iri.startsWith(view.names().namespace())
                || iri.startsWith(Namespaces.EXPRESS)
                || iri.startsWith(Namespaces.LIST)
                || Stream.of(
                                Terms.BIT_LENGTH,
                                Terms.EMPTY_SET,
                                Terms.UNSET_SET,
                                Terms.REPEAT,
                                Terms.REPETITION,
                                Terms.IN_SET,
                                Terms.OF_MEMBER)
                        .anyMatch(term -> term.iri().equals(iri));
    }

    private Iterator<Triple> towards(
            Place to, @Nullable Attribute attribute, @Nullable Node predicate, @Nullable Node object) {
        if (to.attribute() != null) {
            return fragment(to.instance(), to.attribute()).find(null, predicate, object);
        }
        if (attribute != null) {
            return within(to.instance().referrers(attribute.owner(), attribute), attribute, predicate, object);
        }
        return Iter.flatMap(
                to.instance().uses().iterator(),
                use -> within(List.of(use.referrer()), use.attribute(), predicate, object));
    }

    private Iterator<Triple> within(
            List<Instance> instances, Attribute attribute, @Nullable Node predicate, @Nullable Node object) {
        return Iter.flatMap(
                selected(instances), each -> fragment(each, attribute).find(null, predicate, object));
    }

    private Iterator<Triple> whole(List<Instance> instances, @Nullable Node predicate, @Nullable Node object) {
        return Iter.flatMap(instances.iterator(), instance -> {
            TripleCollector collector = new TripleCollector(view.base());
            view.mapper(collector).map(instance);
            return Iter.iter(collector.triples())
                    .filter(triple -> Fragment.matches(predicate, triple.getPredicate())
                            && Fragment.matches(object, triple.getObject()))
                    .distinct();
        });
    }

    private Iterator<Instance> selected(List<Instance> instances) {
        return Iter.filter(instances.iterator(), view.selection()::includes);
    }

    private Iterator<Triple> typeTriple(Instance instance, Node node, @Nullable Node predicate, @Nullable Node object) {
        Node entity = view.names().classOf(instance.entity()).node();
        return Fragment.matches(predicate, type) && Fragment.matches(object, entity)
                ? List.of(Triple.create(node, type, entity)).iterator()
                : Iter.nullIterator();
    }

    private Fragment fragment(Instance instance, Attribute attribute) {
        if (!instance.entity().isA(attribute.owner())) {
            return new Fragment(List.of(), false);
        }
        long key = (long) instance.index() << 8 | attribute.position();
        Fragment fragment = fragments.get(key);
        if (fragment == null) {
            TripleCollector collector = new TripleCollector(view.base());
            view.mapper(collector).map(instance, attribute);
            List<Triple> afterType =
                    collector.triples().subList(1, collector.triples().size());
            boolean isList = attribute.type().base() instanceof Type.Aggregate list && !list.isSet();
            fragment = new Fragment(afterType, !isList && afterType.size() > 1);
            fragments.put(key, fragment, fragment.size());
        }
        return fragment;
    }

    private @Nullable Attribute attribute(@Nullable Node predicate) {
        if (predicate == null
                || !predicate.isURI()
                || !predicate.getURI().startsWith(view.names().namespace())) {
            return null;
        }
        return attributes
                .computeIfAbsent(predicate, key -> view.names().attribute(key.getURI()))
                .orElse(null);
    }

    /** Reads an IRI as {@link NodeName} writes it; null if it is not that of a selected instance or of a part of one. */
    public @Nullable Place locate(Node node) {
        if (!node.isURI() || !node.getURI().startsWith(view.base())) {
            return null;
        }
        String iri = node.getURI();
        int start = view.base().length();
        int end = endOfPart(iri, start);
        int split = iri.lastIndexOf('_', end);
        Instance instance = split < start ? null : instance(iri, split + 1, end);
        if (instance == null || !spells(iri, start, split, instance.entity().name(), false)) {
            return null;
        }
        if (end == iri.length()) {
            return new Place(instance, null);
        }
        int attributeEnd = endOfPart(iri, end + 1);
        for (Attribute attribute : instance.entity().attributes()) {
            if (spells(iri, end + 1, attributeEnd, attribute.name(), true)) {
                return new Place(instance, attribute);
            }
        }
        return null;
    }

    private @Nullable Instance instance(String iri, int start, int end) {
        long id = 0;
        for (int i = start; i < end; i++) {
            int digit = iri.charAt(i) - '0';
            if (digit < 0 || digit > 9 || (id == 0 && i > start) || id > (Long.MAX_VALUE - digit) / 10) {
                return null;
            }
            id = id * 10 + digit;
        }
        return start == end
                ? null
                : view.model().instance(id).filter(view.selection()::includes).orElse(null);
    }

    private static int endOfPart(String iri, int from) {
        int dash = iri.indexOf('-', from);
        return dash < 0 ? iri.length() : dash;
    }

    private static boolean spells(String iri, int start, int end, String name, boolean ignoreCase) {
        return end - start == name.length() && iri.regionMatches(ignoreCase, start, name, 0, name.length());
    }

    private static @Nullable Node bound(Node node) {
        return node.isConcrete() ? node : null;
    }
}
