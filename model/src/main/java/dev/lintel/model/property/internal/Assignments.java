package dev.lintel.model.property.internal;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.PropertySource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which sets, type, materials and profiles each object has, in any IFC version. It is built in one pass over the
 * relationships, which spares the model's inverse index and with it all the geometry.
 */
public final class Assignments {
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

    /** A set, with the properties that IFC2X3's IfcRelOverridesProperties puts in place of some of its own. */
    public record Assigned(Instance set, List<Instance> overriding) {
        public List<Instance> members() {
            if (overriding.isEmpty()) {
                return Sets.members(set);
            }
            Set<Optional<String>> names =
                    overriding.stream().map(each -> each.text("Name")).collect(Collectors.toSet());
            return Stream.concat(
                            Sets.members(set).stream().filter(each -> !names.contains(each.text("Name"))),
                            overriding.stream())
                    .toList();
        }
    }

    /** What the rule for overriding needs to know of a property. */
    public interface Entry {
        String setName();

        String name();

        boolean hasValue();
    }

    private record Key(String set, String name) {
        Key(Entry entry) {
            this(entry.setName(), entry.name());
        }
    }

    private final Map<Instance, List<Assigned>> sets = new HashMap<>();
    private final Map<Instance, Instance> types = new HashMap<>();
    private final Map<Instance, List<Instance>> associated = new HashMap<>();
    private final Map<Instance, List<Instance>> parts = new ConcurrentHashMap<>();

    public Assignments(Model model) {
        for (Instance relation : model.instances("IfcRelDefinesByProperties")) {
            List<Instance> overriding = relation.isA("IfcRelOverridesProperties")
                    ? relation.instances("OverridingProperties").stream()
                            .filter(Sets::isProperty)
                            .toList()
                    : List.of();
            List<Instance> objects = relation.instances("RelatedObjects");
            for (Instance set : relation.instances("RelatingPropertyDefinition")) {
                Assigned assigned = new Assigned(set, overriding);
                objects.forEach(object -> assign(object, assigned));
            }
        }
        for (Instance type : model.instances("IfcTypeObject")) {
            type.instances("HasPropertySets").forEach(set -> assign(type, new Assigned(set, List.of())));
        }
        for (Instance relation : model.instances("IfcRelDefinesByType")) {
            relation.instance("RelatingType")
                    .ifPresent(type ->
                            relation.instances("RelatedObjects").forEach(object -> types.putIfAbsent(object, type)));
        }
        for (Instance set : model.instances("IfcMaterialProperties")) {
            set.instance("Material").ifPresent(material -> assign(material, new Assigned(set, List.of())));
        }
        for (Instance set : model.instances("IfcProfileProperties")) {
            assign(profile(set), new Assigned(set, List.of()));
        }
        for (Instance relation : model.instances("IfcRelAssociatesMaterial")) {
            relation.instance("RelatingMaterial").ifPresent(material -> associate(relation, material));
        }
        for (Instance relation : model.instances("IfcRelAssociatesProfileProperties")) {
            relation.instance("RelatingProfileProperties").ifPresent(set -> associate(relation, profile(set)));
        }
    }

    /** In IFC2X3 the properties of a profile may stand for the profile. */
    private static Instance profile(Instance properties) {
        return properties.instance("ProfileDefinition").orElse(properties);
    }

    private void assign(Instance holder, Assigned assigned) {
        if (Sets.isSet(assigned.set)) {
            sets.computeIfAbsent(holder, key -> new ArrayList<>(4)).add(assigned);
        }
    }

    private void associate(Instance relation, Instance resource) {
        relation.instances("RelatedObjects")
                .forEach(object -> associated
                        .computeIfAbsent(object, key -> new ArrayList<>(1))
                        .add(resource));
    }

    /** The sets of an object, type, material or profile itself. */
    public List<Assigned> sets(Instance holder) {
        List<Assigned> all = sets.getOrDefault(holder, List.of());
        return all.size() < 2 ? all : List.copyOf(new LinkedHashSet<>(all));
    }

    public Optional<Instance> type(Instance occurrence) {
        return Optional.ofNullable(types.get(occurrence));
    }

    /** The materials and profiles of an object, else of its type, and those layers and sets that have properties. */
    public List<Instance> resources(Instance object) {
        List<Instance> own = associated.get(object);
        List<Instance> roots =
                own != null ? own : type(object).map(associated::get).orElse(List.of());
        return roots.stream()
                .flatMap(root -> parts.computeIfAbsent(root, this::parts).stream())
                .distinct()
                .toList();
    }

    private List<Instance> parts(Instance root) {
        List<Instance> all = new ArrayList<>(List.of(root));
        Set<Instance> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            for (String attribute : MATERIAL_PARTS) {
                all.get(i).instances(attribute).stream().filter(seen::add).forEach(all::add);
            }
        }
        return all.stream()
                .filter(part -> part.isA("IfcMaterial") || part.isA("IfcProfileDef") || sets.containsKey(part))
                .toList();
    }

    public static PropertySource source(Instance holder) {
        if (holder.isA("IfcRoot")) {
            return holder.isA("IfcTypeObject") ? PropertySource.TYPE : PropertySource.OCCURRENCE;
        }
        return holder.isA("IfcProfileDef") || holder.isA("IfcProfileProperties")
                ? PropertySource.PROFILE
                : PropertySource.MATERIAL;
    }

    /** An occurrence's properties and then those of its type that they do not override. One without a value does not. */
    public static <T extends Entry> List<T> effective(List<T> own, List<T> ofType) {
        if (ofType.isEmpty()) {
            return own;
        }
        Set<Key> overridden = new HashSet<>();
        own.stream().filter(Entry::hasValue).forEach(entry -> overridden.add(new Key(entry)));
        List<T> inherited = ofType.stream()
                .filter(entry -> !overridden.contains(new Key(entry)))
                .toList();
        Set<Key> kept = inherited.stream().map(Key::new).collect(Collectors.toSet());
        return Stream.concat(
                        own.stream().filter(entry -> entry.hasValue() || !kept.contains(new Key(entry))),
                        inherited.stream())
                .toList();
    }
}
