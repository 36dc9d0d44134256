package dev.lintel.ids.internal;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.IdsInfo;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.ids.Parameter.SimpleValue;
import dev.lintel.ids.PartOfRelation;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.model.internal.file.XmlElement;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/** Turns an IDS into XML, in the order that the XML Schema of IDS 1.0 asks for. */
public final class IdsWriter {
    private static final List<String> FACET_ORDER =
            List.of("entity", "partOf", "classification", "attribute", "property", "material");

    private IdsWriter() {}

    public static XmlElement document(Ids ids) {
        IdsInfo info = ids.info();
        Stream<XmlElement> details = Stream.of(
                        text("copyright", info.copyright()),
                        text("version", info.version()),
                        text("description", info.description()),
                        text("author", info.author()),
                        text("date", info.date().map(LocalDate::toString)),
                        text("purpose", info.purpose()),
                        text("milestone", info.milestone()))
                .flatMap(Optional::stream);
        return XmlElement.of("ids")
                .set("xmlns", Ids.NAMESPACE)
                .set("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .set("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .set("xsi:schemaLocation", Ids.NAMESPACE + " " + Ids.NAMESPACE + "/1.0/ids.xsd")
                .add(XmlElement.of("info")
                        .add(XmlElement.of("title", info.title()))
                        .addAll(details))
                .add(XmlElement.of("specifications")
                        .addAll(ids.specifications().stream().map(IdsWriter::specification)));
    }

    private static Optional<XmlElement> text(String name, Optional<String> text) {
        return text.map(given -> XmlElement.of(name, given));
    }

    private static XmlElement specification(Specification specification) {
        XmlElement element = XmlElement.of("specification")
                .set("name", specification.name())
                .set("ifcVersion", String.join(" ", specification.ifcVersions()))
                .set("identifier", specification.identifier())
                .set("description", specification.description())
                .set("instructions", specification.instructions())
                .add(XmlElement.of("applicability")
                        .set("minOccurs", specification.cardinality() == Cardinality.REQUIRED ? "1" : "0")
                        .set("maxOccurs", specification.cardinality() == Cardinality.PROHIBITED ? "0" : "unbounded")
                        .addAll(specification.applicability().stream()
                                .map(IdsWriter::facet)
                                .sorted(Comparator.comparingInt(facet -> FACET_ORDER.indexOf(facet.name())))));
        // Requirements keep their order, since the schema lets their sequence repeat.
        return specification.requirements().isEmpty()
                ? element
                : element.add(XmlElement.of("requirements")
                        .addAll(specification.requirements().stream().map(IdsWriter::requirement)));
    }

    private static XmlElement requirement(Requirement requirement) {
        XmlElement element = facet(requirement.facet());
        if (!(requirement.facet() instanceof EntityFacet) || requirement.cardinality() != Cardinality.REQUIRED) {
            element.set("cardinality", requirement.cardinality().label());
        }
        return element.set("uri", requirement.uri()).set("instructions", requirement.instructions());
    }

    private static XmlElement facet(Facet facet) {
        if (facet instanceof EntityFacet entity) {
            return XmlElement.of("entity")
                    .add(parameter("name", entity.name()))
                    .addAll(parameter("predefinedType", entity.predefinedType()));
        }
        if (facet instanceof AttributeFacet attribute) {
            return XmlElement.of("attribute")
                    .add(parameter("name", attribute.name()))
                    .addAll(parameter("value", attribute.value()));
        }
        if (facet instanceof PropertyFacet property) {
            return XmlElement.of("property")
                    .set("dataType", property.dataType())
                    .add(parameter("propertySet", property.propertySet()))
                    .add(parameter("baseName", property.baseName()))
                    .addAll(parameter("value", property.value()));
        }
        if (facet instanceof ClassificationFacet classification) {
            return XmlElement.of("classification")
                    .addAll(parameter("value", classification.value()))
                    .add(parameter("system", classification.system().orElse(Parameter.matching(".*"))));
        }
        if (facet instanceof PartOfFacet partOf) {
            return XmlElement.of("partOf")
                    .set("relation", partOf.relation().map(PartOfRelation::label))
                    .add(facet(partOf.entity()));
        }
        return XmlElement.of("material").addAll(parameter("value", ((MaterialFacet) facet).value()));
    }

    private static Stream<XmlElement> parameter(String name, Optional<Parameter> parameter) {
        return parameter.stream().map(given -> parameter(name, given));
    }

    private static XmlElement parameter(String name, Parameter parameter) {
        if (parameter instanceof SimpleValue simple) {
            return XmlElement.of(name).add(XmlElement.of("simpleValue", simple.text()));
        }
        Restriction restriction = parameter.restriction();
        XmlElement element = XmlElement.of("xs:restriction").set("base", "xs:" + restriction.base());
        restriction
                .enumeration()
                .forEach(text -> element.add(XmlElement.of("xs:enumeration").set("value", text)));
        restriction
                .patterns()
                .forEach(text -> element.add(XmlElement.of("xs:pattern").set("value", text)));
        restriction
                .limits()
                .forEach((kind, text) ->
                        element.add(XmlElement.of("xs:" + kind.label()).set("value", text)));
        return XmlElement.of(name).add(element);
    }
}
