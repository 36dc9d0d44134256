package dev.lintel.rules.internal.check;

import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds the mistakes in a set's template that would make a correct model fail, and what the template probably means.
 */
public final class TemplateFaults {
    public record Slip(Proposition proposition, String message) {}

    private static final List<String> HOLDERS =
            List.of("IfcRoot", "IfcMaterialDefinition", "IfcMaterial", "IfcProfileDef");

    private final SetTemplate set;
    private final Schema schema;
    private final Supplier<Schema> home;
    private final List<Slip> slips = new ArrayList<>();
    private final List<Target> meant = new ArrayList<>();

    /** @param home gives the schema that the template was written for, which may have items that the model's lacks */
    public TemplateFaults(SetTemplate set, Schema schema, Supplier<Schema> home) {
        this.set = set;
        this.schema = schema;
        this.home = home;
        set.applicableEntity().targets().forEach(this::readSyntax);
        checkKinds();
    }

    public List<Slip> slips() {
        return slips;
    }

    /** The library, with each set applicable also to what its misspelt entities probably mean. */
    public static PropertyLibrary mend(PropertyLibrary library, Schema schema) {
        List<SetTemplate> sets = library.sets().stream()
                .map(set -> new TemplateFaults(set, schema, library::schema).mended())
                .toList();
        return sets.equals(library.sets())
                ? library
                : library.toBuilder().sets(sets).build();
    }

    private SetTemplate mended() {
        return slips.isEmpty()
                ? set
                : set.toBuilder().applicableEntity(new ApplicableEntity(meant)).build();
    }

    private void readSyntax(Target written) {
        String text = written.toString();
        ApplicableEntity mended = ApplicableEntity.parse(text.replaceAll("(?i)[;|\\s](?=Ifc)", ",")
                .replaceAll("(?i)[;|]$|[;|](?=,)", "")
                .replaceAll("(?i)[\\[(] ?Performance[ _-]?History ?[\\])]", "[PerformanceHistory]"));
        if (!mended.targets().equals(List.of(written))) {
            slip(
                    Proposition.APPLICABLE_ENTITY_SYNTAX,
                    "ApplicableEntity has " + Words.quoted(text) + ", which is read as "
                            + Words.quoted(mended.toString()));
        }
        mended.targets().forEach(this::read);
    }

    private void read(Target target) {
        meant.add(target);
        Optional<Entity> entity = schema.entity(target.entity());
        if (entity.isPresent() && HOLDERS.stream().noneMatch(entity.get()::isA)) {
            slip(
                    Proposition.TEMPLATE_NEVER_APPLIES,
                    "ApplicableEntity names " + entity.get() + ", which cannot have properties");
        }
        if (entity.isEmpty() && home.get().entity(target.entity()).isEmpty()) {
            misspelt(target);
        }
        String word = target.predefinedType().orElse("").toUpperCase(Locale.ROOT);
        List<String> items = word.isEmpty() ? List.of() : items(schema, target);
        if (items.isEmpty() || items.contains(word) || items(home.get(), target).contains(word)) {
            return;
        }
        Optional<String> near = Spelling.nearest(word, items)
                .or(() -> items.stream()
                        .filter(item -> Arrays.equals(letters(item), letters(word)))
                        .findFirst());
        if (near.isEmpty() && !target.predefinedType().equals(Optional.of(word))) {
            // Items are written in upper case, so this is meant as a user-defined type.
            return;
        }
        near.ifPresent(item -> meant.add(new Target(target.entity(), Optional.of(item), target.performanceHistory())));
        slip(
                Proposition.UNKNOWN_PREDEFINED_TYPE,
                Words.quoted(target.predefinedType().orElseThrow()) + " is not a predefined type of " + target.entity()
                        + near.map(item -> "; " + item + " is accepted in its place")
                                .orElse(", so it matches only a user-defined type of that name"));
    }

    /** An entity of another IFC version is not a spelling mistake. */
    private void misspelt(Target target) {
        if (Schema.bundledNames().stream()
                .allMatch(name -> Schema.of(name).entity(target.entity()).isEmpty())) {
            Optional<String> near = Spelling.nearest(
                    target.entity(),
                    schema.entities().stream().map(Entity::name).toList());
            slip(
                    Proposition.UNKNOWN_APPLICABLE_ENTITY,
                    "IFC has no entity " + Words.quoted(target.entity())
                            + near.map(name -> "; did you mean " + name + "?").orElse(""));
        }
    }

    private static int[] letters(String word) {
        return word.chars().sorted().toArray();
    }

    /** Those of the entity and of its type class, since an object may have its type's. */
    private static List<String> items(Schema in, Target target) {
        return new ApplicableEntity(List.of(target))
                .withTypeClasses(in).targets().stream()
                        .flatMap(each -> in.entity(each.entity()).stream())
                        .flatMap(entity -> entity.attribute("PredefinedType").stream())
                        .flatMap(attribute -> attribute.type() instanceof EnumerationType enumeration
                                ? enumeration.items().stream()
                                : Stream.empty())
                        .toList();
    }

    private void checkKinds() {
        boolean quantities = set.isQuantitySet();
        List<PropertyTemplate> strangers = set.properties().stream()
                .filter(each -> each.type()
                        .filter(kind -> kind.isQuantity() != quantities)
                        .isPresent())
                .toList();
        if (set.type() != SetType.NOTDEFINED && !strangers.isEmpty()) {
            slip(
                    Proposition.TEMPLATE_KIND_MISMATCH,
                    "a set of type " + set.type() + " holds only " + (quantities ? "quantities" : "properties")
                            + ", so it cannot hold " + Words.some(strangers, each -> Words.quoted(each.name())));
        }
    }

    private void slip(Proposition proposition, String message) {
        slips.add(new Slip(proposition, message));
    }
}
