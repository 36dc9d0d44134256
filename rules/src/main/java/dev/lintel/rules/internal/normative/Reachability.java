package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.DependencyOrder;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The rules that follow references to any depth. */
final class Reachability {
    /** The inverse attributes through which a resource, such as a style or a layer, counts as used. */
    private static final Set<String> FOLLOWED = Set.of(
            "StyledByItem",
            "LayerAssignment",
            "LayerAssignments",
            "HasCoordinateOperation",
            "HasSubContexts",
            "HasProperties",
            "HasRepresentation",
            "HasColours",
            "HasTextures",
            "HasShapeAspects",
            "WellKnownText",
            "Relates",
            "RelatesTo",
            "IsRelatedBy",
            "IsRelatedWith",
            "IsPointer",
            "IsPointedTo",
            "ApprovedResources",
            "HasApprovals",
            "HasConstraints",
            "PropertiesForConstraint",
            "PropertyDependsOn",
            "PropertyForDependance",
            "HasExternalReference",
            "HasExternalReferences",
            "ExternalReferenceForResources");

    private final Map<Entity, List<Attribute>> links = new HashMap<>();
    private final BitSet reached = new BitSet();
    private final Deque<Instance> open = new ArrayDeque<>();

    /** For each instance, the resources that are used if it is. Few resources have any, so they are listed first. */
    private final Map<Instance, List<Instance>> attached = new HashMap<>();

    private Reachability() {}

    /**
     * IFC106. If an instance is unused only because the instance that refers to it is unused, only that referrer is
     * reported.
     */
    static List<Departure> unused(Model model) {
        Reachability used = new Reachability();
        used.findAttached(model);
        model.instances("IfcRoot").forEach(used::reach);
        List<Instance> unused = new ArrayList<>();
        for (int i = used.reached.nextClearBit(0); i < model.size(); i = used.reached.nextClearBit(i + 1)) {
            unused.add(model.instances().get(i));
        }
        // Instances that nothing refers to come first. Those that remain are on a cycle, or reachable only from one.
        unused.sort(Comparator.comparing(instance -> !instance.uses().isEmpty()));
        List<Departure> found = new ArrayList<>();
        for (Instance instance : unused) {
            int behind = used.reach(instance) - 1;
            if (behind >= 0) {
                found.add(new Departure(
                        "IFC106",
                        instance,
                        "no instance with a GlobalId uses it, directly or indirectly"
                                + (behind == 0
                                        ? ""
                                        : "; the same holds for " + Words.count(behind, "instance") + " behind it")));
            }
        }
        return found;
    }

    private void findAttached(Model model) {
        for (Entity entity : model.schema().entities()) {
            for (InverseAttribute inverse : entity.inverses()) {
                if (inverse.owner() == entity && FOLLOWED.contains(inverse.name())) {
                    model.instances(inverse.source())
                            .forEach(resource -> forEachReference(resource.get(inverse.attribute()), target -> {
                                if (target.entity().isA(entity)) {
                                    attached.computeIfAbsent(target, key -> new ArrayList<>())
                                            .add(resource);
                                }
                            }));
                }
            }
        }
    }

    /** Marks all that an instance leads to, and gives how many were new. */
    private int reach(Instance start) {
        Consumer<Instance> mark = this::mark;
        int count = 0;
        for (mark(start); !open.isEmpty(); count++) {
            Instance instance = open.pop();
            for (Attribute link : links.computeIfAbsent(instance.entity(), Reachability::links)) {
                forEachReference(instance.get(link), mark);
            }
            attached.getOrDefault(instance, List.of()).forEach(mark);
        }
        return count;
    }

    /** The attributes to follow. A relationship between two resources does not make the second one used. */
    private static List<Attribute> links(Entity entity) {
        return entity.isA("IfcResourceLevelRelationship")
                ? List.of()
                : entity.attributes().stream()
                        .filter(attribute -> canRefer(attribute.type()))
                        .toList();
    }

    private static boolean canRefer(Type type) {
        return type.base() instanceof Type.Aggregate list
                ? canRefer(list.member())
                : !(type.base() instanceof Type.Simple);
    }

    private void mark(Instance instance) {
        if (!reached.get(instance.index())) {
            reached.set(instance.index());
            open.push(instance);
        }
    }

    private static void forEachReference(Value value, Consumer<Instance> action) {
        if (value instanceof Instance instance) {
            action.accept(instance);
        }
        for (Value member : value.members()) {
            forEachReference(member, action);
        }
    }

    /** GRP001: a group must not contain itself. */
    static List<Departure> circularGroups(Model model) {
        List<Departure> found = new ArrayList<>();
        Function<Instance, List<Instance>> subgroups = group -> group.instances("IsGroupedBy").stream()
                .flatMap(assignment -> assignment.instances("RelatedObjects").stream())
                .filter(member -> member.isA("IfcGroup"))
                .toList();
        DependencyOrder<Instance> order = new DependencyOrder<>(subgroups, (group, members, onCycle) -> {
            if (onCycle) {
                String way = members.contains(group)
                        ? "it is a member of itself"
                        : "it contains itself, through one of the groups " + Words.some(members, Instance::toString);
                found.add(new Departure("GRP001", group, way));
            }
        });
        model.instances("IfcGroup").forEach(order::from);
        return found;
    }
}
