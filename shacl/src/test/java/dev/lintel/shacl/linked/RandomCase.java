package dev.lintel.shacl.linked;

import static dev.lintel.model.library.TemplateType.P_BOUNDEDVALUE;
import static dev.lintel.model.library.TemplateType.P_COMPLEX;
import static dev.lintel.model.library.TemplateType.P_ENUMERATEDVALUE;
import static dev.lintel.model.library.TemplateType.P_LISTVALUE;
import static dev.lintel.model.library.TemplateType.P_REFERENCEVALUE;
import static dev.lintel.model.library.TemplateType.P_SINGLEVALUE;
import static dev.lintel.model.library.TemplateType.P_TABLEVALUE;

import dev.lintel.model.Model;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A seeded library, and a model that mostly follows it, in other units and now and then with a fault of any kind. */
final class RandomCase {
    /** A measure type, with a unit for the library and values for the model that lie around its limits. */
    private record Measure(
            String type, @Nullable String unit, @Nullable TypeFamily family, List<String> values) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure("IfcLengthMeasure", "mm", null, List.of("0.05", "0.1", "0.2", "0.25", "2.")),
            new Measure("IfcLengthMeasure", "cm", TypeFamily.NUMBER, List.of("0.5", "1.", "2.", "3.", "4.")),
            new Measure(
                    "IfcThermodynamicTemperatureMeasure", "°C", null, List.of("283.15", "293.15", "353.15", "400.")),
            new Measure("IfcReal", null, null, List.of("10.", "20.", "30.5", "80.", "80.01")),
            new Measure("IfcInteger", null, TypeFamily.INTEGER, List.of("10", "20", "21", "80")),
            new Measure("IfcBoolean", null, null, List.of(".T.", ".F.")),
            new Measure("IfcLabel", null, null, List.of("'A1'", "'B22'", "'N/A'", "'xA1'", "'é \"1\"'")),
            new Measure("IfcIdentifier", null, TypeFamily.TEXT, List.of("'A1'", "'B22'", "'A1x'")));

    private static final List<TemplateType> KINDS = List.of(
            P_SINGLEVALUE,
            P_SINGLEVALUE,
            P_ENUMERATEDVALUE,
            P_BOUNDEDVALUE,
            P_LISTVALUE,
            P_TABLEVALUE,
            P_REFERENCEVALUE,
            P_COMPLEX);

    private static final List<String> ENTITIES = List.of("IfcSlab", "IfcWall", "IfcWallStandardCase", "IfcDoor");

    private final Random random;
    private final Schema schema;
    private final Map<String, Measure> measures = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final PropertyLibrary library;

    RandomCase(long seed) {
        random = new Random(seed * 7919);
        schema = Schema.of(pick(List.of("IFC2X3", "IFC4", "IFC4X3_ADD2")));
        library = PropertyLibrary.builder()
                .schemaName(pick(List.of("IFC2X3", "IFC4", "IFC4X3_ADD2")))
                .sets(Stream.of("Pset_One", "2nd set", "Größen").map(this::set).toList())
                .build();
        String metre = add("IfcSIUnit", "Dimensions", "*", "UnitType", ".LENGTHUNIT.", "Name", ".METRE.");
        String foot = add(
                "IfcConversionBasedUnit",
                "UnitType",
                ".LENGTHUNIT.",
                "Name",
                "'foot'",
                "ConversionFactor",
                add("IfcMeasureWithUnit", "ValueComponent", "IFCLENGTHMEASURE(0.3048)", "UnitComponent", metre));
        String kelvin =
                add("IfcSIUnit", "Dimensions", "*", "UnitType", ".THERMODYNAMICTEMPERATUREUNIT.", "Name", ".KELVIN.");
        add("IfcProject", "UnitsInContext", add("IfcUnitAssignment", "Units", list(List.of(foot, kelvin))));
        IntStream.range(0, 25).forEach(i -> element());
    }

    PropertyLibrary library() {
        return library;
    }

    Model model() {
        return Fixtures.model(schema.name(), String.join("\n", lines));
    }

    private SetTemplate set(String name) {
        return SetTemplate.builder(name)
                .type(pick(List.of(
                        SetType.NOTDEFINED,
                        SetType.PSET_TYPEDRIVENOVERRIDE,
                        SetType.PSET_TYPEDRIVENOVERRIDE,
                        SetType.PSET_TYPEDRIVENONLY,
                        SetType.PSET_OCCURRENCEDRIVEN)))
                .applicableEntity(pick(
                        List.of("", "IfcElement", "IfcWall,IfcDoor", "IfcSlab/ROOF,IfcWall", "IfcSlabType,IfcDoor")))
                .required(sometimes(12))
                .properties(Stream.of("A", "B b", "Ç")
                        .map(each -> template(name + "/" + each, each, true))
                        .toList())
                .build();
    }

    private PropertyTemplate template(String path, String name, boolean mayNest) {
        TemplateType kind = pick(mayNest ? KINDS : KINDS.subList(0, 5));
        PropertyTemplate.Builder template =
                PropertyTemplate.builder(name).type(kind).required(sometimes(3));
        Measure measure = pick(MEASURES);
        measures.put(path, measure);
        if (kind == P_COMPLEX) {
            return template.add(template(path + "/M", "M", false))
                    .add(template(path + "/N", "N", false))
                    .build();
        }
        if (kind == P_REFERENCEVALUE) {
            return template.measureType("IfcMaterial").build();
        }
        template.measureType(measure.type)
                .typeFamily(measure.family)
                .unit(measure.unit == null ? null : Unit.parse(measure.unit));
        boolean isText = measure.values.get(0).startsWith("'");
        if (sometimes(kind == P_ENUMERATEDVALUE ? 1 : 5) && !measure.type.equals("IfcBoolean")) {
            template.enumeration(
                    isText
                            ? PropertyEnumeration.of("Choices", "A1", "B22", "N/A", "é \"1\"")
                            : PropertyEnumeration.of("Sizes", "20", "30.48", "60.96", "80"));
            template.otherKinds(sometimes(2) && kind == P_ENUMERATEDVALUE ? Set.of(P_SINGLEVALUE) : Set.of());
        }
        return template.pattern(sometimes(3) ? pick(List.of("[A-Z]\\d+", "\\w+|N/A")) : null)
                .minimum(sometimes(2) ? new Limit(BigDecimal.valueOf(20), !sometimes(3)) : null)
                .maximum(sometimes(2) ? new Limit(BigDecimal.valueOf(80), !sometimes(3)) : null)
                .build();
    }

    private void element() {
        String entity = pick(ENTITIES);
        String occurrence =
                add(entity, "PredefinedType", entity.equals("IfcSlab") ? pick(List.of(".ROOF.", ".FLOOR.", "$")) : "$");
        if (!sometimes(4)) {
            add(
                    "IfcRelDefinesByProperties",
                    "RelatedObjects",
                    list(List.of(occurrence)),
                    "RelatingPropertyDefinition",
                    propertySet());
        }
        if (sometimes(3)) {
            String typeEntity = (sometimes(8) ? pick(ENTITIES) : entity).replace("StandardCase", "") + "Type";
            String type = add(
                    schema.entity(typeEntity).isPresent() ? typeEntity : "IfcDoorStyle",
                    "HasPropertySets",
                    sometimes(4) ? "$" : list(List.of(propertySet())),
                    "PredefinedType",
                    typeEntity.equals("IfcSlabType") ? pick(List.of(".ROOF.", ".NOTDEFINED.")) : "$");
            add("IfcRelDefinesByType", "RelatedObjects", list(List.of(occurrence)), "RelatingType", type);
        }
    }

    private String propertySet() {
        SetTemplate set = pick(library.sets());
        return add(
                "IfcPropertySet",
                "Name",
                "'" + (sometimes(25) ? "Pset_Other" : set.name()) + "'",
                "HasProperties",
                properties(set.name(), set.properties()));
    }

    private String properties(String path, List<PropertyTemplate> templates) {
        return list(templates.stream()
                .filter(template -> template.required() ? !sometimes(10) : sometimes(2))
                .map(template -> property(path + "/" + template.name(), template))
                .toList());
    }

    private String property(String path, PropertyTemplate template) {
        TemplateType kind = sometimes(20) ? pick(KINDS) : pick(template.kinds());
        Measure measure = sometimes(15) ? pick(MEASURES) : measures.get(path);
        Supplier<String> value = () -> measure.type.toUpperCase(Locale.ROOT) + "(" + pick(measure.values) + ")";
        Supplier<String> one = () -> sometimes(15) ? "$" : value.get();
        Supplier<String> some = () -> sometimes(15)
                ? "$"
                : list(Stream.generate(value).limit(1 + random.nextInt(2)).toList());
        return add(
                kind.entity(),
                "Name",
                "'" + template.name() + (sometimes(30) ? "x'" : "'"),
                "NominalValue",
                one.get(),
                "EnumerationValues",
                some.get(),
                "LowerBoundValue",
                one.get(),
                "UpperBoundValue",
                sometimes(2) ? "$" : value.get(),
                "ListValues",
                some.get(),
                "DefiningValues",
                list(List.of(value.get())),
                "DefinedValues",
                "(IFCREAL(1.))",
                "PropertyReference",
                kind == P_REFERENCEVALUE ? add(sometimes(8) ? "IfcOrganization" : "IfcMaterial", "Name", "'Oak'") : "$",
                "HasProperties",
                kind == P_COMPLEX ? properties(path, template.properties()) : "$");
    }

    /** Adds an instance with those of the attributes, given as names and values in turn, that its entity has. */
    private String add(String entity, String... attributes) {
        String id = "#" + (lines.size() + 1);
        Map<String, String> given = new HashMap<>(Map.of("GlobalId", String.format("'%022d'", lines.size() + 1)));
        IntStream.range(0, attributes.length / 2).forEach(i -> given.put(attributes[2 * i], attributes[2 * i + 1]));
        lines.add(id + "=" + entity.toUpperCase(Locale.ROOT)
                + list(schema.entity(entity).orElseThrow().attributes().stream()
                        .map(each -> given.getOrDefault(each.name(), "$"))
                        .toList())
                + ";");
        return id;
    }

    private static String list(List<String> members) {
        return "(" + String.join(",", members) + ")";
    }

    private boolean sometimes(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
