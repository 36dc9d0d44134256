package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.model.schema.internal.SchemaSyntax.DomainRule;
import java.util.Map;

/**
 * Corrections of known defects in the published schemas. docs/rules.md names the public report of each. E4, type names
 * in mixed case, is corrected by {@link Rulebook#typeName}.
 */
final class Errata {
    /** A piece of text in the rules of an entity, or in a function. */
    private record Erratum(String published, String corrected) {}

    private static final String FARAD = "(-2, -1, 4, 2, 0, 0, 0)";

    private static final Map<String, Erratum> BY_PLACE = Map.of(
            // E1
            "IfcCorrectDimensions", new Erratum("(-2, 1, 4, 1, 0, 0, 0)", FARAD),
            "IfcDimensionsForSiUnit", new Erratum("(-2, -1, 4, 1, 0, 0, 0)", FARAD),
            // E2
            "IfcTransformer", new Erratum(".IFCTRANFORMERTYPE'", ".IFCTRANSFORMERTYPE'"),
            // E3
            "IfcBooleanClippingResult", new Erratum(".IFCSWEPTDISCSOLID'", ".IFCSWEPTDISKSOLID'"),
            // E5
            "IfcSameAxis2Placement", new Erratum("(ap1.Location,ap1.Location,", "(ap1.Location,ap2.Location,"));

    private Errata() {}

    static DomainRule correct(NamedType owner, DomainRule rule) {
        Erratum erratum = BY_PLACE.get(owner.name());
        if (erratum == null || !rule.text().contains(erratum.published)) {
            return rule;
        }
        String text = rule.text().replace(erratum.published, erratum.corrected);
        return new DomainRule(rule.label(), SchemaParser.expression(text), text);
    }

    static Algorithm correct(Schema schema, Algorithm function) {
        Erratum erratum = BY_PLACE.get(function.name());
        int start = erratum == null ? -1 : schema.source().lastIndexOf("\nFUNCTION " + function.name());
        int end = start < 0 ? -1 : schema.source().indexOf("END_FUNCTION;", start);
        if (erratum == null || end < 0) {
            return function;
        }
        String text = schema.source().substring(start, end) + "END_FUNCTION;";
        return text.contains(erratum.published)
                ? SchemaParser.function(text.replace(erratum.published, erratum.corrected))
                : function;
    }
}
