package dev.lintel.model.internal.eval;

import dev.lintel.model.schema.Schema;
import java.util.List;

/** Corrections of known defects in the published schemas. docs/rules.md names the public report of each. */
final class Errata {
    private record Erratum(String schemas, String published, String corrected) {}

    private static final List<Erratum> ALL = List.of(
            // E1: the farad, in IfcCorrectDimensions and in IfcDimensionsForSiUnit.
            new Erratum("IFC2X3", "(-2, 1, 4, 1, 0, 0, 0)", "(-2, -1, 4, 2, 0, 0, 0)"),
            new Erratum("IFC2X3", "(-2, -1, 4, 1, 0, 0, 0)", "(-2, -1, 4, 2, 0, 0, 0)"),
            // E2
            new Erratum("IFC4", ".IFCTRANFORMERTYPE'", ".IFCTRANSFORMERTYPE'"),
            // E3
            new Erratum("IFC4", ".IFCSWEPTDISCSOLID'", ".IFCSWEPTDISKSOLID'"),
            // E5
            new Erratum("IFC", "(ap1.Location,ap1.Location,", "(ap1.Location,ap2.Location,"));

    private Errata() {}

    /** The schema's text as it was meant. E4, type names in mixed case, is corrected by {@link Rulebook#typeName}. */
    static String correct(Schema schema) {
        String text = schema.source();
        for (Erratum erratum : ALL) {
            if (schema.name().startsWith(erratum.schemas)) {
                text = text.replace(erratum.published, erratum.corrected);
            }
        }
        return text;
    }
}
