package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.ALLOWED_VALUES;
import static dev.lintel.rdf.internal.library.LibraryTerms.COMMENT;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINED_VALUES;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINING_VALUES;
import static dev.lintel.rdf.internal.library.LibraryTerms.EXAMPLE;
import static dev.lintel.rdf.internal.library.LibraryTerms.EXPRESSION;
import static dev.lintel.rdf.internal.library.LibraryTerms.GLOBAL_ID;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_MEMBER;
import static dev.lintel.rdf.internal.library.LibraryTerms.IFC_EXCERPT;
import static dev.lintel.rdf.internal.library.LibraryTerms.INTERPOLATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.LOWER_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.NOMINAL_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.QUALITY;
import static dev.lintel.rdf.internal.library.LibraryTerms.SET_POINT_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TEMPLATE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.UPPER_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.USAGE;
import static dev.lintel.rdf.internal.library.LibraryTerms.USAGE_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.VALUES;

import dev.lintel.model.Instance;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.ComplexQuantity;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.Interpolation;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.internal.Nesting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;

/** Converts property sets with values to triples and back. A property's kind is written as in its template. */
final class ExampleRdf {
    private ExampleRdf() {}

    static void write(Statements about, PropertySet set) {
        about.add(TYPE, EXAMPLE)
                .text(LABEL, set.name())
                .text(COMMENT, set.description())
                .text(GLOBAL_ID, set.globalId());
        members(about, set.properties());
    }

    static PropertySet read(Subject subject) {
        return new PropertySet(
                subject.requiredText(LABEL),
                subject.text(COMMENT),
                subject.text(GLOBAL_ID),
                members(subject, new HashSet<>(), 0));
    }

    private static void members(Statements about, List<Property> properties) {
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            Statements member = about.nested(HAS_MEMBER)
                    .position(i + 1)
                    .text(LABEL, property.name())
                    .text(COMMENT, property.description());
            member.text(TEMPLATE_TYPE, content(member, property).name());
        }
    }

    /** Writes what only this kind of property has, and returns the kind. */
    private static TemplateType content(Statements about, Property property) {
        if (property instanceof SingleValue single) {
            Measures.write(about, NOMINAL_VALUE, single.value());
            Measures.write(about, single.unit());
            return TemplateType.P_SINGLEVALUE;
        }
        if (property instanceof BoundedValue bounded) {
            Measures.write(about, LOWER_VALUE, bounded.lower());
            Measures.write(about, UPPER_VALUE, bounded.upper());
            Measures.write(about, SET_POINT_VALUE, bounded.setPoint());
            Measures.write(about, bounded.unit());
            return TemplateType.P_BOUNDEDVALUE;
        }
        if (property instanceof ListValue list) {
            Measures.write(about, VALUES, list.values());
            Measures.write(about, list.unit());
            return TemplateType.P_LISTVALUE;
        }
        if (property instanceof EnumeratedValue chosen) {
            Measures.write(about, VALUES, chosen.values());
            chosen.enumeration().ifPresent(enumeration -> {
                Statements from = about.nested(ALLOWED_VALUES).text(LABEL, enumeration.name());
                Measures.write(from, VALUES, enumeration.values());
                Measures.write(from, enumeration.unit());
            });
            return TemplateType.P_ENUMERATEDVALUE;
        }
        if (property instanceof TableValue table) {
            Measures.write(about, DEFINING_VALUES, table.definingValues());
            Measures.write(about, DEFINED_VALUES, table.definedValues());
            Measures.write(about, table.definingUnit());
            Measures.writeSecondary(about, table.definedUnit());
            about.text(EXPRESSION, table.expression()).item(INTERPOLATION, table.interpolation());
            return TemplateType.P_TABLEVALUE;
        }
        if (property instanceof ReferenceValue reference) {
            about.text(USAGE_NAME, reference.usageName());
            if (reference.reference().orElse(null) instanceof Instance target) {
                about.text(IFC_EXCERPT, IfcExcerpts.of(target));
            }
            return TemplateType.P_REFERENCEVALUE;
        }
        if (property instanceof ComplexProperty complex) {
            members(about.text(USAGE_NAME, complex.usageName()), complex.properties());
            return TemplateType.P_COMPLEX;
        }
        if (property instanceof ComplexQuantity complex) {
            about.text(USAGE_NAME, complex.discrimination())
                    .text(QUALITY, complex.quality())
                    .text(USAGE, complex.usage());
            members(about, complex.quantities());
            return TemplateType.Q_COMPLEX;
        }
        Quantity quantity = (Quantity) property;
        quantity.number().ifPresent(number -> about.number(VALUE, number));
        Measures.write(about.text(EXPRESSION, quantity.formula()), quantity.unit());
        return TemplateType.valueOf("Q_" + quantity.kind());
    }

    private static List<Property> members(Subject parent, Set<Node> seen, int depth) {
        List<Property> properties = new ArrayList<>();
        for (Subject member : parent.ordered(HAS_MEMBER)) {
            if (!seen.add(member.node()) || depth > Nesting.MAX_COMPLEX_DEPTH) {
                throw member.fault(
                        "has a member twice, or members nested more than " + Nesting.MAX_COMPLEX_DEPTH + " deep");
            }
            List<Property> inner = members(member, seen, depth + 1);
            properties.add(member.parsed(TEMPLATE_TYPE, type -> property(member, TemplateType.valueOf(type), inner))
                    .orElseThrow(() -> member.fault("has a member without lintel:templateType")));
        }
        return properties;
    }

    private static Property property(Subject it, TemplateType type, List<Property> members) {
        String name = it.requiredText(LABEL);
        Optional<String> about = it.text(COMMENT);
        return switch (type) {
            case P_SINGLEVALUE -> new SingleValue(name, about, Measures.value(it, NOMINAL_VALUE), Measures.unit(it));
            case P_BOUNDEDVALUE ->
                new BoundedValue(
                        name,
                        about,
                        Measures.value(it, LOWER_VALUE),
                        Measures.value(it, UPPER_VALUE),
                        Measures.value(it, SET_POINT_VALUE),
                        Measures.unit(it));
            case P_LISTVALUE -> new ListValue(name, about, Measures.values(it, VALUES), Measures.unit(it));
            case P_ENUMERATEDVALUE ->
                new EnumeratedValue(
                        name,
                        about,
                        Measures.values(it, VALUES),
                        it.nested(ALLOWED_VALUES)
                                .map(from -> new EnumeratedValue.Enumeration(
                                        from.requiredText(LABEL), Measures.values(from, VALUES), Measures.unit(from))));
            case P_TABLEVALUE ->
                new TableValue(
                        name,
                        about,
                        Measures.values(it, DEFINING_VALUES),
                        Measures.values(it, DEFINED_VALUES),
                        it.text(EXPRESSION),
                        Measures.unit(it),
                        Measures.secondaryUnit(it),
                        it.parsed(INTERPOLATION, Interpolation::valueOf));
            case P_REFERENCEVALUE -> new ReferenceValue(name, about, it.text(USAGE_NAME), IfcExcerpts.target(it));
            case P_COMPLEX -> new ComplexProperty(name, about, it.requiredText(USAGE_NAME), members);
            case Q_COMPLEX ->
                new ComplexQuantity(
                        name, about, it.requiredText(USAGE_NAME), it.text(QUALITY), it.text(USAGE), members);
            default ->
                new Quantity(
                        name,
                        about,
                        Quantity.Kind.valueOf(type.name().substring("Q_".length())),
                        it.parsed(VALUE, BigDecimal::new),
                        Measures.unit(it),
                        it.text(EXPRESSION));
        };
    }
}
