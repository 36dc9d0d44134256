package dev.lintel.model.library;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The entities that a set applies to, as in {@code IfcWall, IfcBoilerType/STEAM[PerformanceHistory]}. Each stands for
 * its subtypes as well, and an empty list restricts nothing. Names are matched in any letter case.
 */
public record ApplicableEntity(List<Target> targets) {
    public static final ApplicableEntity ANY = new ApplicableEntity(List.of());

    static final String HISTORY = "IfcPerformanceHistory";
    private static final String SUFFIX = "[PerformanceHistory]";

    /**
     * One member of the list.
     *
     * @param predefinedType an item of the entity's PredefinedType, a user-defined type, or a material's category
     * @param performanceHistory whether the set is on the object's IfcPerformanceHistory, and not on the object
     */
    public record Target(String entity, Optional<String> predefinedType, boolean performanceHistory) {
        private boolean describes(Instance instance) {
            return instance.isA(entity)
                    && predefinedType
                            .map(type -> hasPredefinedType(instance, type))
                            .orElse(true);
        }

        private static boolean hasPredefinedType(Instance instance, String wanted) {
            if (instance.isA("IfcRoot")) {
                return ElementFacts.of(instance.model())
                        .predefinedType(instance)
                        .is(wanted);
            }
            // A material's category is optional, and IFC2X3 has none, so only a different category rules the set out.
            return instance.text("Category")
                    .filter(text -> !text.isBlank())
                    .map(wanted::equalsIgnoreCase)
                    .orElse(true);
        }

        private boolean appliesTo(Instance instance) {
            if (!performanceHistory) {
                return describes(instance);
            }
            if (!instance.isA(HISTORY)) {
                return false;
            }
            List<Instance> controlled = instance.instances("Controls").stream()
                    .flatMap(relation -> relation.instances("RelatedObjects").stream())
                    .toList();
            return controlled.isEmpty()
                    || controlled.stream()
                            .flatMap(each ->
                                    Stream.concat(Stream.of(each), ElementFacts.of(each.model()).type(each).stream()))
                            .anyMatch(this::describes);
        }

        @Override
        public String toString() {
            return entity + predefinedType.map(type -> "/" + type).orElse("") + (performanceHistory ? SUFFIX : "");
        }
    }

    public ApplicableEntity {
        targets = List.copyOf(new LinkedHashSet<>(targets));
    }

    /**
     * Reads the comma-separated syntax. Any text can be read: {@link #unknownIn} lists the names that a schema does not
     * have. The name of a schema before an entity, as in IFC2X3's {@code IFCKERNEL/IfcProduct}, is dropped.
     */
    public static ApplicableEntity parse(String text) {
        return new ApplicableEntity(Arrays.stream(text.split(","))
                .map(String::strip)
                .map(ApplicableEntity::target)
                .filter(target -> !target.toString().isEmpty())
                .toList());
    }

    private static Target target(String text) {
        int end = text.length() - SUFFIX.length();
        boolean history = text.regionMatches(true, end, SUFFIX, 0, SUFFIX.length());
        String rest = (history ? text.substring(0, end) : text).replaceFirst("^IFC[A-Z]+/(?=Ifc[A-Z])", "");
        String[] parts = rest.split("/", 2);
        return new Target(parts[0].strip(), Definition.text(parts.length > 1 ? parts[1] : null), history);
    }

    public boolean isAny() {
        return targets.isEmpty();
    }

    /** Whether this applies to at least some instances of the entity, namely those with a matching predefined type. */
    public boolean appliesTo(Entity entity) {
        return isAny()
                || targets.stream().anyMatch(each -> entity.isA(each.performanceHistory ? HISTORY : each.entity));
    }

    /**
     * Whether this applies to the instance. The predefined type may be the instance's own or its type object's. It
     * applies to a performance history that controls a matching object, or that does not control any object yet.
     */
    public boolean appliesTo(Instance instance) {
        return isAny() || targets.stream().anyMatch(target -> target.appliesTo(instance));
    }

    /** The targets whose entity the schema does not have. */
    public List<Target> unknownIn(Schema schema) {
        return targets.stream()
                .filter(each -> schema.entity(each.entity).isEmpty())
                .toList();
    }

    /** These targets, and then the type classes that the schema has for them: IfcDoorType and IfcDoorStyle for IfcDoor. */
    public ApplicableEntity withTypeClasses(Schema schema) {
        List<Target> all = new ArrayList<>(targets);
        for (Target target : targets) {
            String name = target.entity.replaceFirst("(?i)(Standard|Elemented)Case$", "");
            Stream.of(name + "Type", name + "Style", name.replaceFirst("(?i)^Ifc", "IfcType"))
                    .flatMap(candidate -> schema.entity(candidate).stream())
                    .filter(entity -> entity.isA("IfcTypeObject"))
                    .forEach(
                            type -> all.add(new Target(type.name(), target.predefinedType, target.performanceHistory)));
        }
        return new ApplicableEntity(all);
    }

    ApplicableEntity asPerformanceHistory() {
        return new ApplicableEntity(targets.stream()
                .map(each -> new Target(each.entity, each.predefinedType, !each.entity.equalsIgnoreCase(HISTORY)))
                .toList());
    }

    /** The syntax that {@link #parse} reads. */
    @Override
    public String toString() {
        return targets.stream().map(Target::toString).collect(Collectors.joining(","));
    }
}
