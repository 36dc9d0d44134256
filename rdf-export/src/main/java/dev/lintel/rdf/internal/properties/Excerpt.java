package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.internal.unit.Qudt;
import dev.lintel.rdf.internal.graph.Fragment;
import dev.lintel.rdf.internal.linked.Memberships;
import dev.lintel.rdf.internal.mapping.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triples of a pattern by mapping only the instances that can have them, and of those only the part that is
 * asked for. The triples are exactly those of the whole view. Where that is not certain, it throws {@link
 * WholeViewNeeded}. Not thread-safe.
 */
final class Excerpt {
    private static final Fragment NOTHING = new Fragment(List.of(), false);
    private static final int LEAST_VISITS = 1000;

    /** What has been asked of an instance, or with a null instance of all. The topic is a term, a class or a literal. */
    private record Question(@Nullable Instance instance, Node predicate, Node topic) {}

    private final String base;
    private final List<Instance> objects;
    private final PropertiesMapper mapper;
    private final Candidates candidates;
    private final UsedTerms terms;
    private final Map<Node, Instance> instances = new HashMap<>();
    /** The triples of the nodes that are not instances: properties, their parts, and units. */
    private final Map<Node, Fragment> others = new LinkedHashMap<>();

    private final Map<Node, List<Triple>> propertiesByName = new HashMap<>();
    private final Map<Node, Predicate<String>> nameFilters = new HashMap<>();
    private final Map<Question, Fragment> answers = new HashMap<>();
    /** After this many more instances, making the whole view is the quicker way. */
    private int visitsLeft;

    Excerpt(View view, Costing costing, @Nullable Memberships memberships) {
        base = view.base();
        objects = view.model().instances("IfcObjectDefinition");
        terms = new UsedTerms(memberships == null ? Set.of() : memberships.used());
        candidates = new Candidates(view.model(), memberships);
        mapper = new PropertiesMapper(
                view, costing, memberships == null ? null : new Linking(memberships, base), this::keep);
        mapper.whenNamed((instance, node) -> instances.put(node, instance));
        visitsLeft = LEAST_VISITS + objects.size() * 3 / 2;
    }

    /** Templates and IFC2X3's overriding properties are rare in large models, and reach into every part of the view. */
    static boolean suits(Model model) {
        return !Templates.areIn(model)
                && model.instances("IfcRelOverridesProperties").isEmpty();
    }

    private void keep(List<Triple> triples) {
        others.putIfAbsent(triples.get(0).getSubject(), new Fragment(triples, true));
        Triple first = triples.get(0);
        if (first.getPredicate().equals(ViewTerms.NAME)) {
            propertiesByName
                    .computeIfAbsent(first.getObject(), name -> new ArrayList<>())
                    .add(first);
        }
    }

    /** {@link Node#ANY} and variables match anything. */
    Iterator<Triple> find(Node subject, Node predicate, Node object) {
        Node verb = predicate.isConcrete() ? predicate : Node.ANY;
        Node value = object.isConcrete() ? object : Node.ANY;
        WholeViewNeeded.unless(!terms.mixWithOthers(verb));
        Fragment found = verb != Node.ANY && !ViewTerms.has(verb) && !terms.isTerm(verb)
                ? NOTHING
                : subject.isConcrete() ? about(subject, verb) : fromAny(verb, value);
        return found.find(null, verb == Node.ANY ? null : verb, value == Node.ANY ? null : value);
    }

    private Fragment about(Node subject, Node predicate) {
        mapper.beginExcerpt(objects);
        Instance instance = instances.get(subject);
        if (instance != null) {
            return about(instance, predicate, terms.isTerm(predicate) ? predicate : Node.ANY);
        }
        Fragment known = others.get(subject);
        if (known != null || !subject.isURI()) {
            return known == null ? NOTHING : known;
        }
        WholeViewNeeded.unless(
                !subject.getURI().startsWith(base) && !subject.getURI().startsWith(Qudt.NAMESPACE));
        return new Fragment(terms.about(subject), false);
    }

    /** @param topic the term or the name of the only properties that matter, or {@link Node#ANY} */
    private Fragment about(Instance instance, Node predicate, Node topic) {
        return answer(new Question(instance, predicate, topic), () -> {
            WholeViewNeeded.unless(--visitsLeft >= 0);
            List<Triple> triples = predicate.equals(ViewTerms.PROPERTY) || terms.isTerm(predicate)
                    ? mapper.properties(instance, nameFilters.computeIfAbsent(topic, this::nameFilter))
                    : mapper.triples(instance, predicate);
            triples.forEach(triple -> terms.meet(triple.getObject()));
            return triples;
        });
    }

    private Predicate<String> nameFilter(Node topic) {
        if (topic == Node.ANY) {
            return PropertyNodes.ALL;
        }
        if (topic.isLiteral()) {
            return topic.getLiteralLexicalForm()::equals;
        }
        Map<String, Boolean> known = new HashMap<>();
        return name -> known.computeIfAbsent(name, key -> terms.names(topic).contains(Texts.clean(name)));
    }

    private Fragment fromAny(Node predicate, Node object) {
        if (terms.isTerm(predicate)) {
            return ofAll(() -> candidates.withSet(set -> UsedTerms.isIn(set, predicate)), predicate, predicate);
        }
        if (predicate.equals(ViewTerms.NAME) && object.isLiteral()) {
            withPropertyNamed(object);
            return answer(
                    new Question(null, predicate, object), () -> propertiesByName.getOrDefault(object, List.of()));
        }
        if (predicate.equals(ViewTerms.PROPERTY) && object != Node.ANY) {
            Iterator<Triple> names = about(object, ViewTerms.NAME).find(null, ViewTerms.NAME, null);
            return names.hasNext() ? withPropertyNamed(names.next().getObject()) : NOTHING;
        }
        if (predicate.equals(ViewTerms.TYPE) && object != Node.ANY) {
            return ofAll(() -> candidates.ofClass(object), predicate, object);
        }
        if (predicate.equals(ViewTerms.GLOBAL_ID) && object.isLiteral()) {
            return ofAll(() -> candidates.withGlobalId(object.getLiteralLexicalForm()), predicate, object);
        }
        if (predicate.equals(ViewTerms.CLASSIFICATION)) {
            return ofAll(candidates::classified, predicate, Node.ANY);
        }
        WholeViewNeeded.unless(ViewTerms.isOnlyOfObjects(predicate));
        return ofAll(() -> objects, predicate, Node.ANY);
    }

    private Fragment withPropertyNamed(Node name) {
        return ofAll(() -> candidates.withProperty(name.getLiteralLexicalForm()), ViewTerms.PROPERTY, name);
    }

    private Fragment ofAll(Supplier<List<Instance>> subjects, Node predicate, Node topic) {
        Node ofProperties = predicate.equals(ViewTerms.PROPERTY) || terms.isTerm(predicate) ? topic : Node.ANY;
        return answer(new Question(null, predicate, topic), () -> {
            List<Instance> all = subjects.get();
            // Any other instance is in the view only if something leads to it.
            WholeViewNeeded.unless(
                    all.size() <= visitsLeft && all.stream().allMatch(each -> each.isA("IfcObjectDefinition")));
            mapper.beginExcerpt(objects);
            List<Triple> triples = new ArrayList<>();
            all.forEach(each -> about(each, predicate, ofProperties)
                    .find(null, predicate, null)
                    .forEachRemaining(triples::add));
            return triples;
        });
    }

    private Fragment answer(Question question, Supplier<List<Triple>> make) {
        Fragment known = answers.get(question);
        if (known == null) {
            known = new Fragment(List.copyOf(make.get()), true);
            answers.put(question, known);
        }
        return known;
    }
}
