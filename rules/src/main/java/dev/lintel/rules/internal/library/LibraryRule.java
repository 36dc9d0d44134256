package dev.lintel.rules.internal.library;

/** What a library asks of a model. */
public enum LibraryRule {
    UNKNOWN_SET("UnknownPropertySet", "is not in the library, which reserves the prefix {$this} for its own sets"),
    TYPE_OR_OCCURRENCE("TypeOrOccurrence", "is a type where {$this} is for occurrences, or the other way round"),
    NOT_APPLICABLE("NotApplicable", "is not one of the objects that {$this} applies to"),
    REQUIRED_SET("RequiredSet", "lacks a required set"),
    UNDECLARED("UndeclaredProperty", "is not declared in {$this}"),
    REQUIRED("RequiredProperty", "lacks a property that {$this} requires"),
    KIND("PropertyKind", "is not the kind of property that {$this} declares"),
    MEASURE("MeasureType", "has a value whose type is not the one that {$this} declares"),
    ALLOWED("AllowedValue", "has a value that {$this} does not allow"),
    RANGE("ValueRange", "has a value beyond the limits in {$this}"),
    PATTERN("ValuePattern", "has a value that does not match the pattern in {$this}"),
    UNKNOWN_CLASS("UnknownClass", "names a class that the library does not have"),
    CLASS_ENTITY("ClassEntity", "is not one of the entities that its class applies to"),
    ERRATUM("TemplateErratum", "follows the corrected form of {$this}, whose published form has a mistake");

    private final String label;
    private final String predicate;

    LibraryRule(String label, String predicate) {
        this.predicate = predicate;
        this.label = label;
    }

    public String id() {
        return "Lintel." + label;
    }

    /** The message of its shapes, with the placeholders that SHACL fills. */
    public String message() {
        return "{?value} " + predicate;
    }
}
