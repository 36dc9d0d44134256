package dev.lintel.library.internal.extract;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.UnitScope;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Gathers the sets and properties that models use, one model after another. It does not keep the models in memory. */
public final class LibraryExtraction {
    /** The annotation that says on how many objects, types, materials and profiles a set or a property is. */
    public static final String OCCURRENCES = "Occurrences";

    /** Complex properties may share members, so a few lines can describe a huge tree. */
    private static final int MAX_MEMBERS = 1_000_000;

    private static final List<String> SETS =
            List.of("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties");

    private final Map<String, SetUsage> sets = new TreeMap<>();
    private final SortedSet<String> schemas = new TreeSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    private static final class SetUsage {
        final Map<String, PropertyUsage> properties = new LinkedHashMap<>();
        final Holders holders = new Holders();
        boolean onlyQuantities = true;
        long count;
    }

    public void add(Model model) {
        schemas.add(model.schema().name());
        ElementFacts elements = ElementFacts.of(model);
        SETS.stream()
                .flatMap(entity -> model.instances(entity).stream())
                .filter(set -> !Sets.isPredefined(set))
                .forEach(set -> add(set, elements));
    }

    private void add(Instance set, ElementFacts elements) {
        // A set that is linked to a template follows the library's set of the template's name.
        String name = set.instances("IsDefinedBy").stream()
                .flatMap(relation -> relation.instance("RelatingTemplate").stream())
                .flatMap(template -> template.text("Name").stream())
                .findFirst()
                .or(() -> set.text("Name"))
                .map(this::clean)
                .orElse("");
        if (name.isEmpty()) {
            remarks.add("a set without a name cannot be in a library; it was skipped");
            return;
        }
        SetUsage usage = sets.computeIfAbsent(name, key -> new SetUsage());
        usage.onlyQuantities &= set.isA("IfcElementQuantity");
        List<Instance> holders = elements.holders(set);
        Map<UnitScope, Long> scopes = new LinkedHashMap<>();
        for (Instance holder : holders) {
            AssignedSet assigned = elements.assigned(set, holder);
            usage.holders.add(holder);
            scopes.merge(elements.units(assigned), 1L, Long::sum);
            // An overriding property replaces one that is already counted.
            new Walk(elements.units(assigned), 0).add(assigned.overriding(), usage.properties);
        }
        if (holders.isEmpty()) {
            scopes.put(elements.units(set), 1L);
        }
        scopes.forEach((units, times) -> new Walk(units, times).add(Sets.members(set), usage.properties));
        usage.count += Math.max(1, holders.size());
    }

    /** One pass through the properties of a set, and the members of its complex ones. */
    private final class Walk {
        private final UnitScope units;
        private final long times;
        private final Set<Instance> enclosing = new HashSet<>();
        private int members;

        Walk(UnitScope units, long times) {
            this.units = units;
            this.times = times;
        }

        void add(List<Instance> properties, Map<String, PropertyUsage> usages) {
            for (Instance property : properties) {
                if (++members > MAX_MEMBERS) {
                    throw LintelException.at(
                            ErrorCode.LIMIT_EXCEEDED,
                            property.model().source(),
                            property.line(),
                            "a set may have at most " + MAX_MEMBERS
                                    + " properties, counting the members of complex ones");
                }
                String name = clean(property.text("Name").orElse(""));
                if (name.isEmpty()) {
                    remarks.add("a property without a name cannot be in a library; it was skipped");
                    continue;
                }
                PropertyUsage usage = usages.computeIfAbsent(name, PropertyUsage::new);
                usage.add(property, units, times);
                if (Sets.isComplex(property) && enclosing.size() < LibraryFault.MAX_DEPTH && enclosing.add(property)) {
                    add(Sets.members(property), usage.members());
                    enclosing.remove(property);
                }
            }
        }
    }

    private String clean(String name) {
        String clean = Texts.clean(name);
        if (!clean.isEmpty() && !clean.equals(name)) {
            remarks.add(
                    "near-duplicate names: '" + name + "' is '" + clean
                            + "' in the library, because the library trims the spaces around a name and normalises its accents");
        }
        return clean;
    }

    /** The library so far. What the models' authors should look at goes to the consumer. */
    public PropertyLibrary library(Consumer<String> warnings) {
        PropertyLibrary.Builder builder =
                PropertyLibrary.builder().schemaName(schemas.isEmpty() ? null : schemas.last());
        sets.forEach((name, usage) -> builder.add(SetTemplate.builder(name)
                .type(usage.onlyQuantities ? SetType.QTO_TYPEDRIVENOVERRIDE : SetType.NOTDEFINED)
                .applicableEntity(usage.holders.applicableEntity())
                .annotation(OCCURRENCES, String.valueOf(usage.count))
                .properties(usage.properties.values().stream()
                        .map(property -> property.template(name, warnings))
                        .toList())
                .build()));
        PropertyLibrary library = builder.build();
        new Lookalikes(library).report(warnings);
        remarks.forEach(warnings);
        return library;
    }
}
