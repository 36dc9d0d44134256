package dev.lintel.model.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.internal.file.Bundled;
import org.jspecify.annotations.Nullable;

/** The schemas that the build packs, and the names in file headers that each stands in for. */
enum BundledSchema {
    IFC2X3("IFC2X3_TC1.exp", "2X3", "(_\\w+)?"),
    // IFC4 was called IFC2X4 until its last release candidate.
    IFC4("IFC4_ADD2_TC1.exp", "2X4|4(X0)?", "(_(ADD|TC|RC|FINAL)\\w*)?"),
    IFC4X1("IFC4x1.exp", "4X1", "(_\\w+)?"),
    // IFC4X2 was withdrawn in favour of 4.3, which is where its bridges and facilities are.
    IFC4X3_ADD2("IFC4X3_ADD2.exp", "4X[23]", "(_\\w+)?");

    /** Such as RC4, _RC_4 or -ADD2-TC1. */
    private static final String STAGES = "([-_. ]?(ADD|TC|RC|FINAL|DEV|ALPHA|BETA)[-_. ]?\\d*+){1,4}";

    private final String resource;
    private final String relatives;
    private @Nullable Schema schema;

    BundledSchema(String resource, String versions, String endings) {
        this.resource = resource;
        this.relatives = "IFC[-_ ]?(" + versions.replace("X", "[X._]") + ")(" + STAGES + "|" + endings + ")";
    }

    boolean standsFor(String upperCaseName) {
        return name().equals(upperCaseName) || upperCaseName.matches(relatives);
    }

    synchronized Schema schema() {
        if (schema == null) {
            schema = new Schema(name(), resource, new String(Bundled.bytes(Schema.class, resource), ISO_8859_1));
        }
        return schema;
    }
}
