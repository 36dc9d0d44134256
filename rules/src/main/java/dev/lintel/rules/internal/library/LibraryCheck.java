package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.ProjectUnits;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks a model's property and quantity sets against a library, on the model itself. For one thread. */
public final class LibraryCheck {
    /** A template, made ready for the model's schema. */
    private record Prepared(
            SetTemplate template, Applicability where, Map<Entity, Boolean> always, Map<String, Expectation> members) {}

    private record Source(int holder, String set, String property) {}

    private final PropertyLibrary library;
    private final Schema schema;
    private final Consumer<Breach> breaches;
    private final ValueCheck values;
    private final Map<SetTemplate, Prepared> prepared = new IdentityHashMap<>();
    private final Map<String, String> unknownSets = new HashMap<>();
    private final Map<List<String>, String> hints = new HashMap<>();
    private final Map<Source, Boolean> suppliedByTypes = new HashMap<>();

    private LibraryCheck(PropertyLibrary library, Model model, ProjectUnits units, Consumer<Breach> breaches) {
        this.library = library;
        this.schema = model.schema();
        this.breaches = breaches;
        this.values = new ValueCheck(units, breaches);
    }

    public static List<Breach> check(PropertyLibrary library, Model model) {
        ProjectUnits units = ProjectUnits.of(model);
        List<Breach> all = new ArrayList<>();
        for (Entity sets : new SetForm(model.schema()).sets()) {
            all.addAll(Batches.<Breach>check(
                    "Checking properties",
                    model.instances(sets),
                    sink -> new LibraryCheck(library, model, units, sink)::check));
        }
        return all.stream().distinct().toList();
    }

    private void check(Instance set) {
        SetTemplate template = library.templateOf(set).orElse(null);
        if (template == null) {
            String fault = unknownSets.computeIfAbsent(set.text("Name").orElse(""), this::unknownSet);
            if (!fault.isEmpty()) {
                breaches.accept(new Breach(LibraryRule.UNKNOWN_SET, "", set, fault));
            }
            return;
        }
        Prepared ready = prepared.computeIfAbsent(
                template,
                key -> new Prepared(
                        key,
                        new Applicability(key, schema),
                        new HashMap<>(),
                        Expectation.of(key.properties(), schema)));
        List<Instance> holders = SetForm.holders(set);
        holders.forEach(holder -> checkHolder(ready, holder));
        checkMembers(template.name(), ready.members, set, holders);
    }

    /** Empty if the name is free to use. */
    private String unknownSet(String name) {
        List<String> names = library.sets().stream().map(SetTemplate::name).toList();
        for (String prefix : LibraryRule.RESERVED_PREFIXES) {
            if (name.startsWith(prefix) && names.stream().anyMatch(each -> each.startsWith(prefix))) {
                return "the library has no such set, and the prefix " + prefix + " is kept for its own"
                        + hint(name, names);
            }
        }
        return "";
    }

    private void checkHolder(Prepared set, Instance holder) {
        String name = set.template.name();
        if (set.always.computeIfAbsent(holder.entity(), set.where::alwaysApplies)) {
            return;
        }
        if (set.where.isWrongLevel(holder.entity())) {
            String level = set.template.type().allowsTypes()
                    ? "types only, and this is an occurrence"
                    : "occurrences only, and this is a type";
            breaches.accept(new Breach(LibraryRule.TYPE_OR_OCCURRENCE, name, holder, name + " is for " + level));
        } else if (!set.template.appliesTo(holder)) {
            String is = holder.entity()
                    + holder.text("PredefinedType").map(type -> "/" + type).orElse("");
            String meant = set.where.applicable().isAny()
                    ? "of type " + set.template.type()
                    : "for " + Words.some(set.where.applicable().targets(), Object::toString);
            breaches.accept(new Breach(
                    LibraryRule.NOT_APPLICABLE,
                    name,
                    holder,
                    name + " does not apply to " + Words.withArticle(is) + "; it is " + meant));
        }
    }

    /** The members of a set, or of a complex property, which has no holders of its own. */
    private void checkMembers(String set, Map<String, Expectation> expected, Instance parent, List<Instance> holders) {
        List<Instance> members = Sets.members(parent);
        for (Instance property : members) {
            String name = property.text("Name").orElse(null);
            Expectation expectation = expected.get(name);
            if (name != null && expectation == null) {
                String within = Sets.isSet(parent)
                        ? ""
                        : " in " + Words.quoted(parent.text("Name").orElse(""));
                String hint = hints.computeIfAbsent(List.of(set, within, name), key -> hint(name, expected.keySet()));
                breaches.accept(new Breach(
                        LibraryRule.UNDECLARED, set, property, set + " declares no such property" + within + hint));
            } else if (expectation != null) {
                checkProperty(set, expectation, property);
            }
        }
        for (Expectation expectation : expected.values()) {
            if (expectation.template().required()
                    && !has(members, expectation)
                    && !isSupplied(set, expectation, holders)) {
                breaches.accept(new Breach(
                        LibraryRule.REQUIRED,
                        set,
                        parent,
                        set + " requires a value for "
                                + Words.quoted(expectation.template().name())));
            }
        }
    }

    private void checkProperty(String set, Expectation expected, Instance property) {
        String erratum = expected.template().annotations().get(TemplateErrata.NOTE);
        if (erratum != null) {
            breaches.accept(new Breach(
                    LibraryRule.ERRATUM, set, property, "accepted in " + set + ", although " + erratum, false));
        }
        List<String> kinds = expected.kinds();
        if (!kinds.isEmpty() && kinds.stream().noneMatch(property::isA)) {
            breaches.accept(new Breach(
                    LibraryRule.KIND,
                    set,
                    property,
                    "in " + set + " it must be " + Words.withArticle(String.join(" or ", kinds)) + ", but is "
                            + Words.withArticle(property.entity().name())));
        } else if (!expected.members().isEmpty()) {
            checkMembers(set, expected.members(), property, List.of());
        } else {
            values.check(set, expected, property);
        }
    }

    /** A single value without its value is as good as absent. */
    private static boolean has(List<Instance> members, Expectation expected) {
        return members.stream()
                .anyMatch(member -> member.text("Name")
                                .equals(Optional.of(expected.template().name()))
                        && !(member.isA("IfcPropertySingleValue")
                                && member.get("NominalValue") instanceof Value.Absent));
    }

    /** An occurrence's set may leave a property to its type's, and a type's set to those of all its occurrences. */
    private boolean isSupplied(String set, Expectation expected, List<Instance> holders) {
        return !holders.isEmpty()
                && holders.stream().allMatch(holder -> {
                    List<Instance> others = SetForm.counterparts(holder);
                    return !others.isEmpty() && others.stream().allMatch(other -> supplies(other, set, expected));
                });
    }

    private boolean supplies(Instance holder, String set, Expectation expected) {
        Function<Source, Boolean> look = key -> SetForm.setsOf(holder)
                .anyMatch(each -> each.text("Name").equals(Optional.of(set)) && has(Sets.members(each), expected));
        Source source = new Source(holder.index(), set, expected.template().name());
        return holder.isA("IfcTypeObject") ? suppliedByTypes.computeIfAbsent(source, look) : look.apply(source);
    }

    /** "; did you mean 'x'?", or nothing. */
    static String hint(String written, Collection<String> known) {
        return Spelling.nearest(written, known)
                .map(name -> "; did you mean " + Words.quoted(name) + "?")
                .orElse("");
    }
}
