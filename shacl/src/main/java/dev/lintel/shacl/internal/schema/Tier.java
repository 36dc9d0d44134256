package dev.lintel.shacl.internal.schema;

/** The ways in which a constraint can be expressed, from the most preferred to the last resort. */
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
