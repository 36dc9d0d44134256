package dev.lintel.rdf.internal.linked;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Works out which classes of the libraries each element of one model belongs to. Not thread-safe. */
public final class Memberships {
    private final Lexicon lexicon;
    private final Schema schema;
    private final ElementFacts elements;
    private final Map<Instance, SetTerm> terms = new HashMap<>();
    private final Set<SetTerm> used = new LinkedHashSet<>();
    private final Map<SetTerm, List<Placement>> placements = new HashMap<>();
    private final Map<SetTerm, Set<Entity>> required = new LinkedHashMap<>();
    private final Map<Instance, Optional<ClassTerm>> classes = new HashMap<>();
    private final Map<Node, List<Placement>> ofClasses = new HashMap<>();
    private final Set<Placement> named = new LinkedHashSet<>();
    private final Map<Entity, List<Placement>> byEntity = new HashMap<>();

    /**
     * What the libraries say about one element.
     *
     * @param classes the IFC classes that the libraries name, and their own sets and classes
     * @param predefinedTypes its predefined type as the libraries spell it
     * @param misfits how its sets depart from the libraries, where its classes do not show that
     */
    public record Membership(Set<Node> classes, Set<String> predefinedTypes, List<String> misfits) {}

    public Memberships(Lexicon lexicon, Model model) {
        this.lexicon = lexicon;
        this.schema = model.schema();
        this.elements = ElementFacts.of(model);
        // Following IfcRelDefinesByTemplate builds an index of the whole model, so most models go by names alone.
        boolean byName = model.instances("IfcRelDefinesByTemplate").isEmpty();
        Stream.of("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties")
                .flatMap(entity -> model.instances(entity).stream())
                .filter(set -> !Sets.isPredefined(set))
                .forEach(set -> (byName ? set.text("Name").map(Texts::clean).flatMap(lexicon::set) : lexicon.setOf(set))
                        .ifPresent(term -> {
                            terms.put(set, term);
                            used.add(term);
                        }));
        for (SetTerm set : lexicon.sets()) {
            placements.put(set, set.placements(schema));
            named.addAll(placements.get(set));
            if (set.template().required()) {
                named.addAll(set.requiredOf(schema));
                required.put(set, Set.copyOf(new Applicability(set.template(), schema).requiredOf()));
            }
        }
    }

    /** The sets that the model uses. */
    public Set<SetTerm> used() {
        return used;
    }

    public @Nullable SetTerm termOf(Instance set) {
        return terms.get(set);
    }

    /** The model's sets that have a wanted term. */
    public List<Instance> sets(Predicate<SetTerm> wanted) {
        Set<SetTerm> chosen = used.stream().filter(wanted).collect(Collectors.toSet());
        return chosen.isEmpty()
                ? List.of()
                : terms.keySet().stream()
                        .filter(set -> chosen.contains(terms.get(set)))
                        .toList();
    }

    /** Whether this is a class of a dictionary, which an element has by a classification. */
    public boolean isClass(Node type) {
        return lexicon.classes().stream().anyMatch(term -> term.node().equals(type));
    }

    public Membership of(Instance element) {
        Membership found = new Membership(new LinkedHashSet<>(), new LinkedHashSet<>(), new ArrayList<>());
        for (Placement placement : byEntity.computeIfAbsent(element.entity(), this::placementsOf)) {
            found.classes.add(placement.ifcClass());
            placement
                    .predefinedType()
                    .filter(type -> elements.predefinedType(element).is(type))
                    .ifPresent(found.predefinedTypes::add);
        }
        for (AssignedSet set : elements.sets(element)) {
            SetTerm term = terms.get(set.set());
            if (term == null) {
                lexicon.keptPrefix(set.name())
                        .ifPresent(prefix -> found.misfits.add(set.name()
                                + " is not in the library, which reserves the prefix " + prefix + " for its own sets"));
            } else {
                if (!isLeftToOccurrences(element, term)) {
                    found.classes.add(term.node());
                }
                if (!term.isOpen() && isMisplacedUnseen(element, term)) {
                    found.misfits.add(term.key() + " does not apply to this "
                            + element.entity().name());
                }
            }
        }
        elements.type(element).ifPresent(type -> setsOf(type).forEach(term -> found.classes.add(term.node())));
        required.forEach((set, entities) -> {
            if (entities.contains(element.entity())
                    && !found.classes.contains(set.node())
                    && isRequiredUnseen(element, set)) {
                found.misfits.add("it lacks the required set " + set.key());
            }
        });
        for (Classified classified :
                lexicon.classes().isEmpty() ? List.<Classified>of() : elements.classifications(element)) {
            classes.computeIfAbsent(classified.reference(), key -> lexicon.classOf(classified))
                    .filter(term -> !isLeftToOccurrences(element, term))
                    .ifPresent(term -> {
                        ofClasses.computeIfAbsent(term.node(), key -> term.placements(schema)).stream()
                                .filter(place -> element.isA(place.entity()))
                                .forEach(place -> found.classes.add(place.ifcClass()));
                        found.classes.add(term.node());
                    });
        }
        return found;
    }

    /** Whether a set is required of an element only because it applies to the element's type. */
    private boolean isRequiredUnseen(Instance element, SetTerm set) {
        return set.template().appliesTo(element)
                && setsOf(element).noneMatch(set::equals)
                && requireNonNull(placements.get(set)).stream()
                        .anyMatch(place -> place.predefinedType().isPresent())
                && requireNonNull(placements.get(set)).stream()
                        .noneMatch(place -> element.isA(place.entity())
                                && place.predefinedType()
                                        .map(elements.predefinedType(element)::is)
                                        .orElse(true));
    }

    private List<Placement> placementsOf(Entity entity) {
        return named.stream()
                .filter(placement -> entity.isA(placement.entity()))
                .toList();
    }

    private Stream<SetTerm> setsOf(Instance holder) {
        return elements.sets(holder).stream().flatMap(set -> Stream.ofNullable(terms.get(set.set())));
    }

    /** A type may leave a required property to its occurrences. Then they are instances of the set, and it is not. */
    private boolean isLeftToOccurrences(Instance type, SetTerm set) {
        List<Instance> occurrences = elements.occurrences(type);
        if (occurrences.isEmpty()) {
            return false;
        }
        List<String> lacking = set.template().properties().stream()
                .filter(property -> property.required() && !has(type, set, property.name()))
                .map(PropertyTemplate::name)
                .toList();
        return !lacking.isEmpty()
                && occurrences.stream().allMatch(each -> lacking.stream().allMatch(name -> has(each, set, name)));
    }

    /** The same for a class, which the occurrences have from their type. */
    private boolean isLeftToOccurrences(Instance type, ClassTerm owner) {
        return !elements.occurrences(type).isEmpty()
                && owner.requirements().stream()
                        .filter(each -> each.template().required())
                        .anyMatch(each -> each.sets().stream()
                                .flatMap(name -> lexicon.set(name).stream())
                                .noneMatch(set -> has(type, set, each.template().name())));
    }

    private boolean has(Instance holder, SetTerm set, String property) {
        return elements.sets(holder).stream()
                .filter(each -> set.equals(terms.get(each.set())))
                .flatMap(each -> each.members().stream())
                .anyMatch(member ->
                        member.text("Name").map(Texts::clean).equals(Optional.of(property)) && Sets.hasValue(member));
    }

    /**
     * Whether a set is where it does not apply, for a reason that the holder's classes do not show: a set for types on
     * an occurrence, a material's category, or what a performance history controls.
     */
    private boolean isMisplacedUnseen(Instance holder, SetTerm set) {
        List<Placement> places = requireNonNull(placements.get(set));
        boolean looksRight = places.isEmpty()
                || places.stream()
                        .anyMatch(place -> place.predefinedType().isEmpty()
                                && (holder.isA(place.entity())
                                        || elements.type(holder)
                                                .filter(type -> type.isA(place.entity()))
                                                .isPresent()));
        return !set.template().appliesTo(holder)
                && (looksRight || !new Applicability(set.template(), schema).typeAllows(holder.entity()));
    }
}
