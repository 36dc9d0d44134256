package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Data;
import dev.lintel.rules.internal.interpreter.Datum;
import dev.lintel.rules.internal.interpreter.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** WHERE rules in words, beginning with those about properties and costs. Each sentence covers the rule under its label in every IFC version. */
final class Sentences {
    private static final Pattern LOWER_LIMIT = Pattern.compile("SELF >(=?) (\\d+)\\.?0?");
    private static final String UPPER = "UpperBoundValue";
    private static final String LOWER = "LowerBoundValue";
    private static final String SET_POINT = "SetPointValue";

    /** An enumeration's values, read once however many properties miss them. */
    private record Listed(Set<Datum> keys, String words) {}

    private final Map<Instance, Listed> enumerations = new HashMap<>();

    private final GeometrySentences geometry;

    Sentences(GeometrySentences geometry) {
        this.geometry = geometry;
    }

    /** Why the instance breaks the rule; null if there is no sentence for the rule. */
    @Nullable
    String of(Rule.Where rule, Instance it) {
        String sentence = ofProperties(rule.id(), it);
        sentence = sentence != null ? sentence : geometry.of(rule, it);
        return sentence != null ? sentence : ObjectSentences.of(rule, it);
    }

    /** What a defined type demands of its values, if that is a simple limit; else null. */
    static @Nullable String ofType(Rule.Where rule) {
        Matcher limit = LOWER_LIMIT.matcher(rule.text());
        return limit.matches()
                ? Words.withArticle(rule.owner().name()) + " must be "
                        + (limit.group(1).isEmpty() ? "above " : "at least ") + limit.group(2)
                : null;
    }

    private @Nullable String ofProperties(String rule, Instance it) {
        return switch (rule) {
            case "IfcPropertyBoundedValue.SameUnitUpperLower", "IfcPropertyBoundedValue.WR21" ->
                differ(it, "upper bound", UPPER, "lower bound", LOWER);
            case "IfcPropertyBoundedValue.SameUnitUpperSet" -> differ(it, "upper bound", UPPER, "set point", SET_POINT);
            case "IfcPropertyBoundedValue.SameUnitLowerSet" -> differ(it, "lower bound", LOWER, "set point", SET_POINT);
            case "IfcPropertyBoundedValue.WR22" -> "it has neither an upper nor a lower bound";
            case "IfcPropertyEnumeratedValue.WR21", "IfcPropertyEnumeratedValue.WR1" -> notListed(it);
            case "IfcPropertyEnumeration.WR01" -> mixed(it, "EnumerationValues", "values");
            case "IfcPropertyListValue.WR31" -> mixed(it, "ListValues", "values");
            case "IfcPropertyTableValue.WR21", "IfcPropertyTableValue.WR1" ->
                "the table has "
                        + Words.count(it.get("DefiningValues").members().size(), "defining value") + " but "
                        + Words.count(it.get("DefinedValues").members().size(), "defined value");
            case "IfcPropertyTableValue.WR22", "IfcPropertyTableValue.WR2" ->
                mixed(it, "DefiningValues", "defining values");
            case "IfcPropertyTableValue.WR23", "IfcPropertyTableValue.WR3" ->
                mixed(it, "DefinedValues", "defined values");
            case "IfcPropertySet.ExistsName", "IfcPropertySet.WR31" -> "a property set must have a name";
            case "IfcPropertySetTemplate.ExistsName" -> "a property set template must have a name";
            case "IfcPropertySet.UniquePropertyNames", "IfcPropertySet.WR32", "IfcComplexProperty.WR22" ->
                sameName(it.instances("HasProperties"), "properties");
            case "IfcPropertySetTemplate.UniquePropertyNames", "IfcComplexPropertyTemplate.UniquePropertyNames" ->
                sameName(it.instances("HasPropertyTemplates"), "templates");
            case "IfcElementQuantity.UniqueQuantityNames" -> sameName(it.instances("Quantities"), "quantities");
            case "IfcPhysicalComplexQuantity.UniqueQuantityNames" ->
                sameName(it.instances("HasQuantities"), "quantities");
            case "IfcTypeObject.UniquePropertySetNames" -> sameSetName(it.instances("HasPropertySets").stream());
            case "IfcObject.UniquePropertySetNames" ->
                sameSetName(it.instances("IsDefinedBy").stream()
                        .flatMap(relation -> relation.instances("RelatingPropertyDefinition").stream()));
            case "IfcComplexProperty.WR21",
                    "IfcComplexPropertyTemplate.NoSelfReference",
                    "IfcPhysicalComplexQuantity.NoSelfReference",
                    "IfcPhysicalComplexQuantity.WR21" -> "it lists itself among its own members";
            case "IfcPropertyDependencyRelationship.NoSelfReference", "IfcPropertyDependencyRelationship.WR1" ->
                "it makes " + Words.of(it.get("DependingProperty")) + " depend on itself";
            case "IfcAppliedValue.WR1" -> "it has neither a value nor components from which to compute one";
            default -> rule.startsWith("IfcQuantity") ? quantity(rule, it) : null;
        };
    }

    private static String differ(
            Instance it, String first, String firstAttribute, String second, String secondAttribute) {
        return "the " + first + " is " + typeOf(it.get(firstAttribute)) + " but the " + second + " is "
                + typeOf(it.get(secondAttribute));
    }

    private static String typeOf(Value value) {
        return value instanceof Value.Typed typed
                ? Words.withArticle(typed.type().name())
                : Words.of(value);
    }

    private @Nullable String notListed(Instance it) {
        Instance enumeration = it.instance("EnumerationReference").orElse(null);
        if (enumeration == null) {
            return null;
        }
        Type type = it.entity().attribute("EnumerationValues").orElseThrow().type();
        Listed listed = enumerations.computeIfAbsent(enumeration, key -> {
            List<Value> allowed = key.get("EnumerationValues").members();
            return new Listed(
                    allowed.stream().map(value -> Data.key(type, value)).collect(Collectors.toSet()),
                    Words.some(allowed, value -> Words.of(value.unwrapped())));
        });
        List<Value> strangers = it.get("EnumerationValues").members().stream()
                .filter(value -> !listed.keys.contains(Data.key(type, value)))
                .toList();
        return Words.some(strangers, value -> Words.of(value.unwrapped())) + (strangers.size() == 1 ? " is" : " are")
                + " not in the enumeration "
                + Words.quoted(enumeration.text("Name").orElse("")) + ", which has " + listed.words;
    }

    private static @Nullable String mixed(Instance it, String attribute, String what) {
        List<Value> values = it.get(attribute).members();
        for (int i = 1; i < values.size(); i++) {
            if (!typeOf(values.get(i)).equals(typeOf(values.get(0)))) {
                return "the " + what + " must be of one type, but the first is " + typeOf(values.get(0))
                        + " and number " + (i + 1) + " is " + Words.of(values.get(i));
            }
        }
        return null;
    }

    private static @Nullable String sameSetName(Stream<Instance> sets) {
        return sameName(sets.filter(set -> set.isA("IfcPropertySet")).distinct().toList(), "property sets");
    }

    private static @Nullable String sameName(List<Instance> members, String what) {
        Map<String, List<Instance>> byName = new LinkedHashMap<>();
        members.stream()
                .sorted(Comparator.comparingLong(Instance::id))
                .forEach(member -> member.text("Name")
                        .ifPresent(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(member)));
        byName.values().removeIf(group -> group.size() < 2);
        return byName.isEmpty()
                ? null
                : "its " + what + " must have different names, but "
                        + Words.some(
                                List.copyOf(byName.entrySet()),
                                group -> Words.quoted(group.getKey()) + " names "
                                        + Words.some(group.getValue(), Instance::toString));
    }

    /** A simple quantity has one rule for its unit, if it takes one, and one for its sign. */
    private static @Nullable String quantity(String rule, Instance it) {
        String kind = it.entity().name().substring("IfcQuantity".length());
        if (rule.endsWith(".WR22") || rule.equals("IfcQuantityCount.WR21")) {
            return "a quantity cannot be negative, but this is " + Words.of(it.get(kind + "Value"));
        }
        return it.instance("Unit")
                .map(unit -> "its unit " + unit + " is "
                        + Words.withArticle(unit.text("UnitType").orElse("unit")) + ", which does not measure "
                        + kind.toLowerCase(Locale.ROOT))
                .orElse(null);
    }
}
