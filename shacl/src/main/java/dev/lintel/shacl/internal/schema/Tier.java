package dev.lintel.shacl.internal.schema;

/** How a constraint is said, from the best way to the last. */
public enum Tier {
    CORE("SHACL Core"),
    SPARQL("SHACL-SPARQL"),
    INTERPRETER("Lintel's interpreter");

    private final String label;

    Tier(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
