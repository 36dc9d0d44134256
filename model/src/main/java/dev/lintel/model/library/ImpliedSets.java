package dev.lintel.model.library;

import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.ReservedPrefixes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sets that a library has because its classes name them. Models identify a property by its set, so these sets let
 * an unclassified element be checked too. Such a set allows whatever any of its classes allows.
 */
final class ImpliedSets {
    private record Use(ClassDefinition owner, PropertyTemplate template) {}

    private final RequirementResolver requirements;
    private final Map<String, SetTemplate> sets = new LinkedHashMap<>();

    ImpliedSets(List<ClassDefinition> classes, List<PropertyTemplate> properties, List<SetTemplate> ownSets) {
        requirements = new RequirementResolver(properties, ownSets);
        Map<String, List<Use>> uses = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        ownSets.forEach(
                set -> set.allProperties().forEach(each -> each.sharedProperty().ifPresent(used::add)));
        for (ClassDefinition owner : classes) {
            for (ClassRequirement requirement : requirements.of(owner)) {
                requirement.template().sharedProperty().ifPresent(used::add);
                requirement
                        .sets()
                        .forEach(set -> uses.computeIfAbsent(set, key -> new ArrayList<>())
                                .add(new Use(owner, requirement.template())));
            }
        }
        List<Use> inNoSet = Objects.requireNonNullElse(uses.remove(LibraryFault.NO_SET), List.of());
        uses.forEach((name, ofSet) -> sets.put(name, set(name, ofSet)));
        List<PropertyTemplate> loose = Stream.concat(
                        properties.stream()
                                .filter(property -> !used.contains(property.name()))
                                .map(property -> RequirementResolver.withoutSourceForm(property).toBuilder()
                                        .sharedProperty(property.name())
                                        .build()),
                        properties(inNoSet, false).stream())
                .toList();
        if (!loose.isEmpty()) {
            sets.put(
                    LibraryFault.NO_SET,
                    SetTemplate.builder(LibraryFault.NO_SET).properties(loose).build());
        }
    }

    /** The library's own sets, each with the properties that only classes give it, and then the other implied sets. */
    List<SetTemplate> addedTo(List<SetTemplate> ownSets) {
        Map<String, SetTemplate> left = new LinkedHashMap<>(sets);
        List<SetTemplate> all = new ArrayList<>();
        for (SetTemplate own : ownSets) {
            SetTemplate implied = left.remove(own.name());
            if (implied == null) {
                all.add(own);
            } else {
                SetTemplate.Builder both = own.toBuilder();
                implied.properties().stream()
                        .filter(each -> own.property(each.name()).isEmpty())
                        .forEach(each -> both.add(optional(each)));
                all.add(both.build());
            }
        }
        all.addAll(left.values());
        return List.copyOf(all);
    }

    /** The sets without what {@link #addedTo} would add to them. */
    List<SetTemplate> takenFrom(List<SetTemplate> all) {
        return all.stream()
                .filter(set -> !set.equals(sets.get(set.name())))
                .map(this::withoutImplied)
                .toList();
    }

    private SetTemplate withoutImplied(SetTemplate set) {
        SetTemplate implied = sets.get(set.name());
        if (implied == null) {
            return set;
        }
        Set<PropertyTemplate> added =
                implied.properties().stream().map(ImpliedSets::optional).collect(Collectors.toSet());
        int end = set.properties().size();
        while (end > 0 && added.contains(set.properties().get(end - 1))) {
            end--;
        }
        return set.toBuilder().properties(set.properties().subList(0, end)).build();
    }

    /** A set that the library defines in its own right also applies to elements that have none of the classes. */
    private static PropertyTemplate optional(PropertyTemplate property) {
        return property.toBuilder().required(false).build();
    }

    private SetTemplate set(String name, List<Use> uses) {
        List<ClassDefinition> owners = owners(uses);
        SetTemplate.Builder set = SetTemplate.builder(name).properties(properties(uses, !belongsToOthers(name)));
        owners.stream()
                .filter(owner -> owner.name().equals(name))
                .findFirst()
                .or(() -> Optional.of(owners.get(0))
                        .filter(only -> owners.size() == 1
                                && only.type() == ClassType.GROUP_OF_PROPERTIES
                                && only.properties().size() == uses.size()))
                .ifPresent(owner -> set.describedAs(owner)
                        .annotation(Annotations.BSDD_FORM, null)
                        .type(owner.type() == ClassType.MATERIAL ? SetType.PSET_MATERIALDRIVEN : SetType.NOTDEFINED));
        // A class that names no entity may be given to any.
        if (owners.stream().noneMatch(owner -> owner.applicableEntity().isAny())) {
            set.applicableEntity(new ApplicableEntity(owners.stream()
                    .flatMap(owner -> owner.applicableEntity().targets().stream())
                    .toList()));
        }
        return set.build();
    }

    static boolean belongsToOthers(String set) {
        return ReservedPrefixes.begin(set) || set.equals(LibraryFault.NO_SET);
    }

    /**
     * @param canRequire whether only elements of these classes have the set, so that it can have required properties
     */
    private List<PropertyTemplate> properties(List<Use> uses, boolean canRequire) {
        int classes = owners(uses).size();
        return uses.stream()
                .collect(Collectors.groupingBy(use -> use.template.name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> widest(same.stream().map(Use::template).distinct().toList())
                        .required(canRequire
                                && owners(same).size() == classes
                                && same.stream().allMatch(use -> use.template.required()))
                        .build())
                .toList();
    }

    /** Where classes describe a property in their own words, the set has the words of its definition. */
    private PropertyTemplate.Builder widest(List<PropertyTemplate> versions) {
        PropertyTemplate.Builder widest = Widening.of(versions);
        if (versions.stream().map(Definition::description).distinct().count() > 1) {
            requirements
                    .sharedBy(versions.get(0))
                    .ifPresent(shared -> widest.describedAs(RequirementResolver.withoutSourceForm(shared)));
        }
        return widest;
    }

    private static List<ClassDefinition> owners(List<Use> uses) {
        return uses.stream().map(Use::owner).distinct().toList();
    }
}
