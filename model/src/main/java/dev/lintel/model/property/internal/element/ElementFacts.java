package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertyReader;
import dev.lintel.model.property.PropertySource;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.schema.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells what an element has, in any IFC version: its sets and properties, type, predefined type, materials,
 * classifications, container and units. The views and all checks ask here.
 *
 * <p>Safe to share between threads. It is cheap to make, because the indexes behind it are built once for each model.
 */
public final class ElementFacts {
    /** The attributes that lead from a material usage, set, layer or list down to materials and profiles. */
    private static final List<String> MATERIAL_PARTS = List.of(
            "ForLayerSet",
            "ForProfileSet",
            "ForProfileEndSet",
            "MaterialLayers",
            "MaterialProfiles",
            "MaterialConstituents",
            "Materials",
            "Material",
            "Profile");

    /** No real element has this many wholes between it and its project. Only a cycle of parts reaches the limit. */
    private static final int MAX_WHOLES = 64;

    private final Model model;
    private final RelationshipIndex index;
    private final PropertyReader reader;
    private final Map<Instance, List<Instance>> materialParts = new ConcurrentHashMap<>();
    private volatile @Nullable Contexts contexts;

    private ElementFacts(Model model) {
        this.model = model;
        this.index = RelationshipIndex.of(model);
        this.reader = PropertyReader.of(model);
    }

    public static ElementFacts of(Model model) {
        return new ElementFacts(model);
    }

    /** Where a relationship leads from an instance: from an occurrence to its type, or from a part to its wholes. */
    public List<Instance> related(Instance instance, Relationship relationship) {
        return index.follow(instance, relationship, false);
    }

    /** The reverse of {@link #related}: from a type to its occurrences, or from a whole to its parts. */
    public List<Instance> relatedTo(Instance instance, Relationship relationship) {
        return index.follow(instance, relationship, true);
    }

    /** The instances from which a relationship leads anywhere, in the order of the file. */
    public List<Instance> having(Relationship relationship) {
        return index.starts(model, relationship);
    }

    /** The standard allows one type. Of several, this is the first. */
    public Optional<Instance> type(Instance occurrence) {
        return first(related(occurrence, Relationship.TYPE));
    }

    public List<Instance> occurrences(Instance type) {
        return relatedTo(type, Relationship.TYPE);
    }

    public PredefinedType predefinedType(Instance object) {
        return new PredefinedType(
                PredefinedType.Stated.by(object),
                type(object).map(PredefinedType.Stated::by).orElse(PredefinedType.Stated.NOTHING));
    }

    /** What the predefined type is called in IDS: the user's word, and the item. NOTDEFINED only if the model says so. */
    public List<String> predefinedNames(Instance object) {
        PredefinedType.Stated stated = predefinedType(object).typeFirst();
        boolean isSet = Stream.concat(Stream.of(object), type(object).stream())
                .anyMatch(each -> each.text("PredefinedType").isPresent());
        return isSet
                ? Stream.concat(stated.label().stream(), Stream.of(stated.item()))
                        .distinct()
                        .toList()
                : List.of();
    }

    /** The sets that are on an object, type, material or profile itself. */
    public List<AssignedSet> sets(Instance holder) {

        List<AssignedSet> sets = new ArrayList<>();
        for (Instance set : standsForProfile(holder) ? List.of(holder) : related(holder, Relationship.SET)) {
            if (Sets.isSet(set)) {
                sets.add(assigned(set, holder));
            }
        }
        return sets;
    }

    /** A set as one of its {@link #holders} has it. */
    public AssignedSet assigned(Instance set, Instance holder) {
        List<Instance> overrides = related(holder, Relationship.OVERRIDE);
        return new AssignedSet(set, holder, overrides.isEmpty() ? List.of() : overriding(set, overrides));
    }

    private static List<Instance> overriding(Instance set, List<Instance> overrides) {
        return overrides.stream()
                .filter(relation -> relation.get("RelatingPropertyDefinition").equals(set))
                .flatMap(relation -> relation.instances("OverridingProperties").stream())
                .filter(Sets::isProperty)
                .toList();
    }

    /** In IFC2X3 the properties of a profile may stand for the profile. */
    private static boolean standsForProfile(Instance set) {
        return set.isA("IfcProfileProperties")
                && set.instance("ProfileDefinition").isEmpty();
    }

    /**
     * The predefined sets that an object has several of, such as the panels of a double door. They are its type's
     * unless it has one of that entity itself.
     */
    public List<AssignedSet> repeatedSets(Instance object) {
        Map<Entity, List<AssignedSet>> byEntity = new LinkedHashMap<>();
        for (Instance holder : type(object).map(type -> List.of(type, object)).orElse(List.of(object))) {
            Map<Entity, List<AssignedSet>> held = new LinkedHashMap<>();
            for (Instance set : related(holder, Relationship.SET)) {
                if (!set.isA("IfcPropertySet") && Sets.isSet(set) && Sets.isPredefined(set)) {
                    held.computeIfAbsent(set.entity(), key -> new ArrayList<>()).add(assigned(set, holder));
                }
            }
            byEntity.putAll(held);
        }

        return byEntity.values().stream()
                .filter(sets -> sets.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    /** The templates that IfcRelDefinesByTemplate gives a set. {@code PropertyLibrary.templateOf} finds them in a library. */
    public static List<Instance> templates(Instance set) {
        return RelationshipIndex.of(set.model()).follow(set, Relationship.TEMPLATE, false);
    }

    /** The objects, types, materials or profiles that a set is on. */
    public List<Instance> holders(Instance set) {
        return relatedTo(set, Relationship.SET);
    }

    /** The element's own properties and quantities, and then those of its type that it does not override. */
    public List<HeldProperty> properties(Instance element) {
        return properties(element, name -> true);
    }

    /** The same from the sets with a wanted name only. The other sets are not opened. */
    public List<HeldProperty> properties(Instance element, Predicate<String> setName) {
        return Overridable.effective(
                own(element, setName),
                type(element).map(type -> own(type, setName)).orElse(List.of()));
    }

    private List<HeldProperty> own(Instance holder, Predicate<String> wanted) {
        List<HeldProperty> all = new ArrayList<>();
        for (AssignedSet set : sets(holder)) {
            String name = set.name();
            if (!wanted.test(name)) {
                continue;
            }
            if (Sets.isPredefined(set.set())) {
                attributes(set).forEach(each -> all.add(new HeldProperty(set, name, each.name(), set.set())));
            }
            for (Instance member : set.members()) {
                all.add(new HeldProperty(set, name, member.text("Name").orElse(""), member));
            }
        }
        return all;
    }

    private Stream<Property> attributes(AssignedSet predefined) {
        return reader.set(predefined.set()).orElseThrow().properties().stream();
    }

    /** The property with its values. Empty for an instance of an abstract entity. */
    public Optional<Property> read(HeldProperty held) {
        return held.isAttribute()
                ? attributes(held.in())
                        .filter(each -> each.name().equals(held.name()))
                        .findFirst()
                : reader.property(held.instance());
    }

    public static PropertySource source(Instance holder) {
        if (holder.isA("IfcRoot")) {
            return holder.isA("IfcTypeObject") ? PropertySource.TYPE : PropertySource.OCCURRENCE;
        }
        return holder.isA("IfcProfileDef") || holder.isA("IfcProfileProperties")
                ? PropertySource.PROFILE
                : PropertySource.MATERIAL;
    }

    /**
     * Everything that the object's material consists of: usages, sets, lists, layers, constituents, materials and
     * profiles. If the object has no material, its type's material is used.
     */
    public List<Instance> materials(Instance object) {
        return ownElseOfType(object, Relationship.MATERIAL).stream()
                .flatMap(root -> materialParts.computeIfAbsent(root, ElementFacts::partsOf).stream())
                .distinct()
                .toList();
    }

    /** The names and categories in {@link #materials}, such as those of a layer and of its material. */
    public List<String> materialNames(Instance object) {
        return materials(object).stream()
                .flatMap(
                        part -> Stream.of("Name", "LayerSetName", "Category").flatMap(each -> part.text(each).stream()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static List<Instance> partsOf(Instance material) {
        return reachable(
                material,
                part -> MATERIAL_PARTS.stream()
                        .flatMap(attribute -> part.instances(attribute).stream())
                        .toList());
    }

    /** The materials and profiles that an object has properties from, with those layers and sets that have properties. */
    public List<Instance> resources(Instance object) {
        return Stream.concat(
                        materials(object).stream()
                                .filter(part -> part.isA("IfcMaterial")
                                        || part.isA("IfcProfileDef")
                                        || !related(part, Relationship.SET).isEmpty()),
                        ownElseOfType(object, Relationship.PROFILE).stream()
                                .map(set -> set.instance("ProfileDefinition").orElse(set)))
                .distinct()
                .toList();
    }

    private List<Instance> ownElseOfType(Instance object, Relationship relationship) {
        List<Instance> own = related(object, relationship);
        return own.isEmpty()
                ? type(object).map(type -> related(type, relationship)).orElse(own)
                : own;
    }

    /**
     * The classifications of an object or a resource, followed by those of its type in systems that it does not use
     * itself.
     */
    public List<Classified> classifications(Instance instance) {
        List<Classified> own = ownClassifications(instance).toList();
        Stream<Classified> inherited = type(instance).stream()
                .flatMap(this::ownClassifications)
                .filter(each -> !own.contains(each) && own.stream().noneMatch(each::sharesSystemWith));
        return Stream.concat(own.stream(), inherited).toList();
    }

    private Stream<Classified> ownClassifications(Instance instance) {
        return related(instance, Relationship.CLASSIFICATION).stream()
                .filter(target -> target.entity().name().startsWith("IfcClassification"))
                .map(Classified::by);
    }

    /** What an object is directly in or part of, by the first of {@link Relationship#WHOLES} that it has. */
    public Optional<Instance> whole(Instance part) {
        for (Relationship relationship : Relationship.WHOLES) {
            List<Instance> wholes = related(part, relationship);
            if (!wholes.isEmpty()) {
                return first(wholes);
            }
        }
        return Optional.empty();
    }

    /** The nearest spatial element above an object: a space, a storey, or a part of a road or a bridge. */
    public Optional<Instance> container(Instance object) {
        return nearest(object, whole -> whole.isA("IfcSpatialElement") || whole.isA("IfcSpatialStructureElement"));
    }

    public Optional<Instance> storey(Instance object) {
        return nearest(object, whole -> whole.isA("IfcBuildingStorey"));
    }

    private Optional<Instance> nearest(Instance object, Predicate<Instance> wanted) {
        Optional<Instance> above = whole(object);
        for (int steps = 0; above.isPresent() && steps < MAX_WHOLES; steps++, above = whole(above.get())) {
            if (wanted.test(above.get())) {
                return above;
            }
        }
        return Optional.empty();
    }

    /** Everything above an object along any mixture of these relationships, nearest first, and never the object itself. */
    public List<Instance> ancestors(Instance object, List<Relationship> along) {
        return ancestors(object, along, Integer.MAX_VALUE);
    }

    /** The same, but only those that are at most so many steps away. */
    public List<Instance> ancestors(Instance object, List<Relationship> along, int maxSteps) {
        List<Instance> all = new ArrayList<>(List.of(object));
        Set<Instance> seen = new HashSet<>(all);
        for (int steps = 0, next = 0; steps < maxSteps && next < all.size(); steps++) {
            for (int end = all.size(); next < end; next++) {
                for (Relationship relationship : along) {
                    related(all.get(next), relationship).stream()
                            .filter(seen::add)
                            .forEach(all::add);
                }
            }
        }
        return all.subList(1, all.size());
    }

    /** The units of the context that declares or contains an instance. */
    public UnitScope units(Instance owner) {
        return contexts().of(owner);
    }

    /** The units of the values in a set: those of the context that declares the set, or else those of its holder. */
    public UnitScope units(AssignedSet set) {
        boolean declared = !contexts().isUniform()
                && !related(set.set(), Relationship.CONTEXT).isEmpty();
        return units(declared ? set.set() : set.holder());
    }

    /** The units of whatever no context declares or contains. */
    public UnitScope projectUnits() {
        return contexts().fallback();
    }

    /** Threads may race here, and each then makes an equal one. */
    Contexts contexts() {
        Contexts known = contexts;
        if (known == null) {
            known = new Contexts(model, this);
            contexts = known;
        }
        return known;
    }

    /** The start and all that the steps lead to from it, each once and nearest first. */
    static List<Instance> reachable(Instance start, Function<Instance, List<Instance>> step) {
        List<Instance> all = new ArrayList<>(List.of(start));
        Set<Instance> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            step.apply(all.get(i)).stream().filter(seen::add).forEach(all::add);
        }
        return all;
    }

    private static Optional<Instance> first(List<Instance> instances) {
        return instances.isEmpty() ? Optional.empty() : Optional.of(instances.get(0));
    }
}
