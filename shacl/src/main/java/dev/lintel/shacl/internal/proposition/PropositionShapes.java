package dev.lintel.shacl.internal.proposition;

import dev.lintel.model.FindingKind;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.property.internal.AppliedAttributes;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rules.internal.proposition.Propositions;
import dev.lintel.rules.internal.proposition.UnitFit;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.query.ParameterizedSparqlString;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.shared.PrefixMapping;

/**
 * Expresses the warnings as portable SHACL-SPARQL, for other engines. Lintel itself finds them with
 * {@link Propositions}. Those that need a formula's result have no shape, since SPARQL cannot evaluate a tree.
 */
public final class PropositionShapes {
    private static final String DATE = "^\\s*" + AppliedAttributes.DATE_PATTERN + "\\s*$";
    private static final String BOUNDED = "IfcPropertyBoundedValue";
    private static final String TEMPLATE = "IfcSimplePropertyTemplate";
    private static final String APPLIED = "IfcAppliedValue";

    private final ShapeGraph shapes;
    private final IfcOwl names;
    private final Schema schema;

    private PropositionShapes(ShapeGraph shapes) {
        this.shapes = shapes;
        this.names = shapes.names();
        this.schema = names.schema();
    }

    /** Adds those that the schema has the attributes for. */
    public static void addTo(ShapeGraph shapes) {
        new PropositionShapes(shapes).addAll();
    }

    private void addAll() {
        add(
                Proposition.BOUNDS_REVERSED,
                BOUNDED,
                "UpperBoundValue",
                "bounds-reversed",
                "The upper bound should be above the lower bound.");
        add(
                Proposition.SET_POINT_OUT_OF_BOUNDS,
                BOUNDED,
                "SetPointValue",
                "set-point",
                "The set point should lie within the bounds.");
        if (attribute("IfcPropertyTableValue", "DefinedValues")
                .filter(Attribute::optional)
                .isPresent()) {
            add(
                    Proposition.TABLE_COLUMN_MISSING,
                    "IfcPropertyTableValue",
                    "DefinedValues",
                    "table-column",
                    "A table should have both of its columns.");
        }
        add(
                Proposition.UNKNOWN_APPLICABLE_ENTITY,
                "IfcPropertySetTemplate",
                "ApplicableEntity",
                "applicable-entity",
                "ApplicableEntity should name only entities that exist.");
        add(
                Proposition.UNKNOWN_MEASURE_TYPE,
                TEMPLATE,
                "PrimaryMeasureType",
                "measure-type",
                "The measure type should be a type of the schema.");
        add(
                Proposition.INCOMPLETE_TEMPLATE,
                TEMPLATE,
                "TemplateType",
                "incomplete-template",
                "TemplateType and PrimaryMeasureType should be set.");
        boolean related = schema.entity("IfcAppliedValueRelationship").isPresent();
        add(
                Proposition.APPLIED_VALUE_CYCLE,
                APPLIED,
                "AppliedValue",
                related ? "relationship-cycle" : "cycle",
                "A formula should not contain its own value.");
        add(
                Proposition.DATES_REVERSED,
                APPLIED,
                "FixedUntilDate",
                related ? "calendar-dates-reversed" : "dates-reversed",
                "FixedUntilDate should not be before ApplicableDate.");
        if (!related) {
            add(
                    Proposition.INVALID_DATE,
                    APPLIED,
                    "FixedUntilDate",
                    "invalid-date",
                    "A validity date should be a date such as 2026-01-31.");
        }
        unitFit();
    }

    private void add(Proposition proposition, String entity, String needed, String query, String message) {
        if (attribute(entity, needed).isPresent()) {
            shape(proposition, message)
                    .targets(schema.entity(entity).orElseThrow().withSubtypes())
                    .sparql(query(query));
        }
    }

    private ShapeGraph.Shape shape(Proposition proposition, String message) {
        return shapes.named(proposition.rule())
                .rule(proposition.rule(), FindingKind.PROPOSITION)
                .add(SHACL.severity, SHACL.Warning)
                .describe(
                        proposition.rule().replaceFirst(".*\\.", ""),
                        "A warning about something that the schema allows, but that makes no sense.",
                        message);
    }

    /** Targets only what has a unit of its own, which few properties do. */
    private void unitFit() {
        List<Attribute> units = UnitFit.PLACES.stream()
                .flatMap(place -> attribute(place.entity(), place.unit()).stream())
                .toList();
        if (!units.isEmpty()) {
            ShapeGraph.Shape shape = shape(Proposition.UNIT_MISMATCH, "The unit should fit the measure type.")
                    .sparql(query("unit-fit"));
            units.forEach(unit ->
                    shape.add(SHACL.targetSubjectsOf, names.property(unit).node()));
        }
    }

    /** Each property for a unit with each property for a value in that unit, as {@code ,unit=value,}. */
    private String places() {
        StringJoiner places = new StringJoiner(",", ",", ",");
        for (UnitFit.Place place : UnitFit.PLACES) {
            attribute(place.entity(), place.unit())
                    .ifPresent(unit -> place.values().stream()
                            .flatMap(name -> attribute(place.entity(), name).stream())
                            .forEach(value -> places.add(names.property(unit).localName() + "="
                                    + names.property(value).localName())));
        }
        return places.toString();
    }

    /** SHACL forbids VALUES, so the tables of the schema go in as strings. */
    private Query query(String resource) {
        ParameterizedSparqlString text =
                new ParameterizedSparqlString(Bundled.text(PropositionShapes.class, resource + ".rq"));
        text.setNsPrefixes(names.prefixes());
        text.setLiteral("namespace", names.namespace());
        text.setLiteral("places", places());
        text.setLiteral("date", DATE);
        text.setLiteral("knownTypes", "|" + alternatives(schema.types()) + "|");
        text.setLiteral(
                "knownMember",
                ",\\s*(" + alternatives(schema.entities()) + ")\\s*(/[^,]*|\\[PERFORMANCEHISTORY\\]\\s*)?,");
        Set<String> judged = new TreeSet<>();
        StringJoiner fitting = new StringJoiner(",", ",", ",");
        for (NamedType type : schema.types()) {
            for (String unitType : UnitFit.fitting(type.name())) {
                judged.add(unitType);
                fitting.add(type.name().toUpperCase(Locale.ROOT) + "=" + unitType);
            }
        }
        text.setLiteral("judged", "," + String.join(",", judged) + ",");
        text.setLiteral("fitting", fitting.toString());
        Query query = text.asQuery();
        query.setPrefixMapping(PrefixMapping.Factory.create());
        return query;
    }

    /** In upper case, because Oxigraph cannot compile so long a pattern if it must ignore the case. */
    private static String alternatives(List<? extends NamedType> types) {
        return types.stream()
                .map(NamedType::name)
                .collect(Collectors.joining("|"))
                .toUpperCase(Locale.ROOT);
    }

    private Optional<Attribute> attribute(String entity, String name) {
        return schema.entity(entity).flatMap(found -> found.attribute(name));
    }
}
