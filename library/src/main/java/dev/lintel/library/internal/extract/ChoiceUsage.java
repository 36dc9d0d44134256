package dev.lintel.library.internal.extract;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.library.internal.ValueText;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.Sets;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The values among which an enumerated property chooses: those of its enumerations, and those that it has. */
final class ChoiceUsage {
    private final Set<String> values = new LinkedHashSet<>();
    private final Set<String> names = new LinkedHashSet<>();

    /** The enumerations that were read, by their numbers in the model that is being read. */
    private final Set<Long> read = new HashSet<>();

    private WeakReference<Model> model = new WeakReference<>(null);
    private boolean closed = true;

    void add(Instance property, TemplateType kind) {
        if (kind != TemplateType.P_ENUMERATEDVALUE) {
            closed &= !Sets.hasValue(property);
            return;
        }
        if (!model.refersTo(property.model())) {
            model = new WeakReference<>(property.model());
            read.clear();
        }
        property.instance("EnumerationReference")
                .filter(enumeration -> read.add(enumeration.id()))
                .ifPresent(enumeration -> {
                    enumeration
                            .text("Name")
                            .map(Texts::clean)
                            .filter(name -> !name.isEmpty())
                            .ifPresent(names::add);
                    addValues(enumeration);
                });
        addValues(property);
    }

    private void addValues(Instance holder) {
        for (Value value : holder.get("EnumerationValues").members()) {
            // A library cannot allow a blank value, or one with spaces around it.
            Optional<String> text =
                    ValueText.of(value).filter(each -> !each.isEmpty() && each.equals(Texts.clean(each)));
            text.ifPresent(values::add);
            closed &= text.isPresent();
        }
    }

    /** Empty if a list would reject one of the uses: a free value, values of several sorts, or numbers in several units. */
    Optional<PropertyEnumeration> enumeration(PropertyTemplate typed, List<Unit> units) {
        boolean comparable = units.size() < 2
                && units.stream().allMatch(unit -> Unit.parse(unit.symbol()).equals(unit));
        boolean oneSort = typed.typeFamily()
                .map(family -> family == TypeFamily.TEXT)
                .orElse(typed.measureType().isPresent());
        return Optional.of(values)
                .filter(all -> closed && !all.isEmpty() && comparable && oneSort)
                .map(all -> PropertyEnumeration.builder(
                                names.size() == 1 ? names.iterator().next() : "PEnum_" + typed.name())
                        .valueType(typed.measureType().orElse(null))
                        .values(all.stream().map(AllowedValue::of).toList())
                        .build());
    }
}
