package dev.lintel.model.library;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kind of property that a template describes: the items of IFC's simple and complex template types. */
public enum TemplateType {
    P_SINGLEVALUE("IfcPropertySingleValue", null),
    P_ENUMERATEDVALUE("IfcPropertyEnumeratedValue", null),
    P_BOUNDEDVALUE("IfcPropertyBoundedValue", null),
    P_LISTVALUE("IfcPropertyListValue", null),
    P_TABLEVALUE("IfcPropertyTableValue", null),
    P_REFERENCEVALUE("IfcPropertyReferenceValue", null),
    P_COMPLEX("IfcComplexProperty", null),
    Q_LENGTH("IfcQuantityLength", "IfcLengthMeasure"),
    Q_AREA("IfcQuantityArea", "IfcAreaMeasure"),
    Q_VOLUME("IfcQuantityVolume", "IfcVolumeMeasure"),
    Q_COUNT("IfcQuantityCount", "IfcCountMeasure"),
    Q_WEIGHT("IfcQuantityWeight", "IfcMassMeasure"),
    Q_TIME("IfcQuantityTime", "IfcTimeMeasure"),
    Q_NUMBER("IfcQuantityNumber", "IfcNumericMeasure"),
    Q_COMPLEX("IfcPhysicalComplexQuantity", null);

    private final String entity;
    private final @Nullable String measureType;

    TemplateType(String entity, @Nullable String measureType) {
        this.entity = entity;
        this.measureType = measureType;
    }

    /** The item of this name, in any letter case. */
    public static Optional<TemplateType> named(String name) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The entity of a model's properties of this kind. */
    public String entity() {
        return entity;
    }

    /** The measure type that a simple quantity has by its kind. */
    public Optional<String> measureType() {
        return Optional.ofNullable(measureType);
    }

    public boolean isQuantity() {
        return name().startsWith("Q_");
    }

    boolean isComplex() {
        return this == P_COMPLEX || this == Q_COMPLEX;
    }
}
