package dev.lintel.rdf.internal.properties;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertyReader;
import dev.lintel.model.property.PropertySource;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Overridable;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.rdf.internal.linked.Fitting;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rdf.internal.linked.TermGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of properties. A property has one node for each set name and source under which it occurs, and
 * equal properties share theirs: real models repeat most values thousands of times.
 */
final class PropertyNodes {
    /** Wants properties of any name. */
    static final Predicate<String> ALL = name -> true;

    /**
     * A property's node, with what overriding needs to know.
     *
     * @param node null if a library's term says all that the property does
     */
    record Placed(
            String setName,
            String name,
            boolean hasValue,
            @Nullable Node node,
            TermLink link) implements Overridable {
        static Stream<Node> nodes(List<Placed> properties) {
            return properties.stream().map(Placed::node).filter(Objects::nonNull);
        }
    }

    /**
     * Where a property occurs.
     *
     * @param template the names that lead to the template of its set or complex property; none if there is none
     * @param terms in the linked view, the library's set or complex property
     */
    private record Context(
            String set,
            @Nullable PropertySource source,
            List<String> template,
            UnitScope units,
            @Nullable TermGroup terms) {
        /** Sets that follow one template override each other, whatever they are called. */
        String overriddenAs() {
            return terms instanceof SetTerm term ? term.template().name() : set;
        }
    }

    private record Use(Instance property, Context context) {}

    private record Complex(Use use, Node node, About about, TermLink link) {}

    private final Model model;
    private final ElementFacts elements;
    private final Nodes nodes;
    private final Links links;
    private final PropertyReader reader;
    private final ValueTriples values;
    private final Optional<Templates> templates;
    private final EqualProperties<Context, Optional<Placed>> equal;
    private final Map<Use, Placed> costly = new HashMap<>();
    private final Map<Instance, List<Node>> dependent = new HashMap<>();
    private final Deque<Complex> complexes = new ArrayDeque<>();
    private final Map<TermGroup, Map<String, TermLink>> undeclared = new HashMap<>();
    private final BitSet placed = new BitSet();

    PropertyNodes(Model model, ElementFacts elements, Nodes nodes, Links links, Optional<Templates> templates) {
        this.model = model;
        this.elements = elements;
        this.nodes = nodes;
        this.links = links;
        this.templates = templates;
        this.reader = PropertyReader.of(model);
        this.equal = new EqualProperties<>(model);
        this.values = new ValueTriples(nodes);
        for (Instance relation : model.instances("IfcPropertyDependencyRelationship")) {
            Stream.of("DependantProperty", "DependingProperty")
                    .flatMap(end -> relation.instance(end).stream())
                    .forEach(property -> dependent.putIfAbsent(property, new ArrayList<>()));
        }
    }

    /** Whether a set or property has been given nodes. */
    boolean isPlaced(Instance instance) {
        return placed.get(instance.index());
    }

    /** The properties of a set that have a wanted name. */
    List<Placed> of(
            AssignedSet assigned, Predicate<String> names, @Nullable PropertySource source, @Nullable SetTerm term) {
        Instance set = assigned.set();
        placed.set(set.index());
        List<Instance> members = names == ALL
                ? assigned.members()
                : assigned.members().stream()
                        .filter(each -> names.test(name(each)))
                        .toList();
        if (members.isEmpty() && !Sets.isPredefined(set)) {
            return List.of();
        }
        Context context = new Context(
                Sets.name(set),
                source,
                templates.flatMap(each -> each.nameFor(set)).stream().toList(),
                elements.units(assigned),
                term);
        if (Sets.isPredefined(set)) {
            return reader.set(set).orElseThrow().properties().stream()
                    .filter(property -> names.test(property.name()))
                    .map(property -> new Placed(
                            context.set, property.name(), true, simple(property, null, context, ""), TermLink.NONE))
                    .toList();
        }
        return all(members, context, set.text("GlobalId").orElse(""));
    }

    /** A property that is in no set. */
    List<Placed> of(Instance property) {
        return all(List.of(property), new Context("", null, List.of(), elements.units(property), null), "");
    }

    private List<Placed> all(List<Instance> properties, Context context, String owner) {
        List<Placed> all = new ArrayList<>(properties.size());
        Function<Instance, Optional<Placed>> place = property -> place(new Use(property, context), owner);
        Function<Instance, Optional<Placed>> placeLikeItsEquals = equal.in(context, place);
        for (Instance property : properties) {
            placed.set(property.index());
            boolean isOnlyItsValues = isSimple(property) && !links.has(property);
            (isOnlyItsValues ? placeLikeItsEquals : place).apply(property).ifPresent(all::add);
        }
        // Members wait in a queue, so that deep nesting, or a complex property inside itself, cannot overflow the
        // stack.
        for (Complex complex = complexes.poll(); complex != null; complex = complexes.poll()) {
            Context outer = complex.use.context;
            List<String> path = path(outer, name(complex.use.property));
            Context inner = new Context(
                    outer.set,
                    outer.source,
                    template(path).isPresent() ? path : List.of(),
                    outer.units,
                    complex.link.term() == null || complex.link.term().members().isEmpty()
                            ? null
                            : complex.link.term());
            String whole = complex.node.getURI().substring(complex.node.getURI().lastIndexOf('-'));
            List<Placed> members = Sets.members(complex.use.property).stream()
                    .flatMap(member -> place(new Use(member, inner), whole).stream())
                    .toList();
            if (inner.terms != null) {
                complex.link.members().addAll(members.stream().map(Placed::link).toList());
                TermLink.addAll(complex.link.members(), complex.about);
            }
            complex.about.addAll(ViewTerms.MEMBER, Placed.nodes(members));
            nodes.emit(complex.node, complex.about);
        }
        return all;
    }

    /**
     * A complex property, or one in a dependency, is not fully described by its own triples, so its owner is part of
     * its identity.
     */
    private Optional<Placed> place(Use use, String owner) {
        Instance instance = use.property;
        placed.set(instance.index());
        List<Node> ownNodes = dependent.get(instance);
        boolean cheap = isSimple(instance);
        if (!cheap && costly.containsKey(use)) {
            return Optional.of(costly.get(use));
        }
        boolean isComplex = !cheap && Sets.isComplex(instance);
        String identity = isComplex || ownNodes != null ? owner + nodes.count(owner + " " + name(instance)) : "";
        Optional<Placed> made = isComplex
                ? Optional.of(complex(use, identity))
                : reader.property(instance).map(property -> linked(property, use, identity));
        if (!cheap && made.isPresent()) {
            costly.put(use, made.get());
            if (ownNodes != null) {
                ownNodes.add(requireNonNull(made.get().node));
            }
        }
        return made;
    }

    private boolean isSimple(Instance property) {
        return (property.isA("IfcPropertySingleValue") || property.isA("IfcPhysicalSimpleQuantity"))
                && !dependent.containsKey(property);
    }

    /** A linked property keeps its node where that says more than the term does, and inside a complex property. */
    private Placed linked(Property property, Use use, String identity) {
        Context context = use.context;
        TermGroup group = context.terms;
        PropertyTerm term = group == null ? null : group.members().get(Texts.clean(property.name()));
        Fitting.Fit fit = term == null ? null : Fitting.fit(term, property, use.property, context.units);
        Property converted = fit == null ? null : fit.converted();
        if (fit == null || converted == null) {
            TermLink link = fit == null ? undeclared(use) : TermLink.unlinked(fit.misfit());
            return placed(use, simple(property, use.property, context, identity), link);
        }
        boolean isMember = group instanceof PropertyTerm;
        if (fit.objects().isEmpty()) {
            Node node = simple(converted, use.property, context, identity);
            return placed(
                    use,
                    isMember || !identity.isEmpty() ? node : null,
                    new TermLink(term, List.of(node), fit.misfit(), List.of()));
        }
        boolean keepsNode = isMember || !fit.isWhole() || !identity.isEmpty() || links.has(use.property);
        return placed(
                use,
                keepsNode ? simple(isMember ? converted : property, use.property, context, identity) : null,
                new TermLink(term, fit.objects(), fit.misfit(), List.of()));
    }

    private TermLink undeclared(Use use) {
        TermGroup group = use.context.terms;
        return group == null
                ? TermLink.NONE
                : undeclared
                        .computeIfAbsent(group, key -> new HashMap<>())
                        .computeIfAbsent(name(use.property), name -> TermLink.undeclared(group, name));
    }

    private static Placed placed(Use use, @Nullable Node node, TermLink link) {
        return new Placed(use.context.overriddenAs(), name(use.property), Sets.hasValue(use.property), node, link);
    }

    private Node simple(Property property, @Nullable Instance instance, Context context, String identity) {
        About about = common(property.name(), property.description(), context);
        List<About> items = values.add(property, context.units, about);
        if (instance != null) {
            links.add(instance, about);
        }
        About whole = about;
        if (!items.isEmpty()) {
            whole = new About();
            whole.pairs().addAll(about.pairs());
            for (About item : items) {
                whole.pairs().addAll(item.pairs());
            }
        }
        return nodes.byContent(property.name(), whole, identity, made -> {
            IntStream.rangeClosed(1, items.size())
                    .forEach(position -> about.add(ViewTerms.ITEM, Nodes.part(made, position)));
            nodes.emit(made, about);
            for (int position = 1; position <= items.size(); position++) {
                nodes.emit(
                        Nodes.part(made, position),
                        items.get(position - 1).add(ViewTerms.POSITION, PlainLiterals.integer(position)));
            }
        });
    }

    private Placed complex(Use use, String identity) {
        Instance instance = use.property;
        About about = common(
                        name(instance),
                        instance.text("Description").or(() -> instance.text("Specification")),
                        use.context)
                .add(ViewTerms.TYPE, ViewTerms.COMPLEX)
                .text(ViewTerms.USAGE_NAME, instance.text("UsageName").or(() -> instance.text("Discrimination")))
                .text(ViewTerms.QUALITY, instance.text("Quality"))
                .text(ViewTerms.USAGE, instance.text("Usage"));
        links.add(instance, about);
        TermGroup group = use.context.terms;
        PropertyTerm term = group == null ? null : group.members().get(Texts.clean(name(instance)));
        Optional<String> misfit = term == null ? Optional.empty() : Fitting.complexMisfit(term, instance);
        boolean isLinked = term != null && misfit.isEmpty() && Sets.hasValue(instance);
        TermLink link = isLinked
                ? new TermLink(term, new ArrayList<>(), misfit, new ArrayList<>())
                : term == null ? undeclared(use) : TermLink.unlinked(misfit);
        // Its members are converted, so it must not share its IRI with the node of the properties view.
        Node node = nodes.byContent(
                name(instance),
                about,
                isLinked ? identity + " linked" : identity,
                made -> complexes.add(new Complex(use, made, about, link)));
        if (isLinked) {
            link.objects().add(node);
        }
        return placed(
                use, isLinked && group instanceof SetTerm && !dependent.containsKey(instance) ? null : node, link);
    }

    /** bSDD asks for a property's IRI in its description, which is then a link. */
    private About common(String name, Optional<String> description, Context context) {
        Optional<Node> address = description.flatMap(PlainLiterals::address);
        return new About()
                .add(ViewTerms.NAME, NodeFactory.createLiteralString(name))
                .text(ViewTerms.SET, Optional.of(context.set))
                .text(ViewTerms.SOURCE, Optional.ofNullable(context.source).map(PropertySource::label))
                .add(ViewTerms.TEMPLATE, template(path(context, name)))
                .add(ViewTerms.SEE_ALSO, address)
                .text(ViewTerms.COMMENT, description.filter(text -> address.isEmpty() && !text.equals(name)));
    }

    private static List<String> path(Context context, String name) {
        return context.template.isEmpty()
                ? List.of()
                : Stream.concat(context.template.stream(), Stream.of(name)).toList();
    }

    private Optional<Node> template(List<String> path) {
        return path.isEmpty() ? Optional.empty() : templates.flatMap(each -> each.term(path));
    }

    static String name(Instance property) {
        return property.text("Name").orElse("");
    }

    /** To be called last, when both ends of each dependency have their nodes. */
    void emitDependencies() {
        Map<Node, Set<Node>> needs = new LinkedHashMap<>();
        for (Instance relation : model.instances("IfcPropertyDependencyRelationship")) {
            List<Node> depending =
                    relation.instance("DependingProperty").map(dependent::get).orElse(List.of());
            relation.instance("DependantProperty")
                    .map(dependent::get)
                    .orElse(List.of())
                    .forEach(node -> needs.computeIfAbsent(node, key -> new LinkedHashSet<>())
                            .addAll(depending));
        }
        needs.forEach(
                (node, depending) -> nodes.emit(node, new About().addAll(ViewTerms.DEPENDS_ON, depending.stream())));
    }
}
