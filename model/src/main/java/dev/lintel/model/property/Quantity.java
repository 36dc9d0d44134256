package dev.lintel.model.property;

import dev.lintel.model.property.internal.unit.Decimals;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * An IfcPhysicalSimpleQuantity.
 *
 * @param formula how the number was arrived at, for information only
 */
public record Quantity(
        String name,
        Optional<String> description,
        Kind kind,
        Optional<BigDecimal> number,
        Optional<Unit> unit,
        Optional<String> formula)
        implements Property {

    /** The subtypes of IfcPhysicalSimpleQuantity. */
    public enum Kind {
        LENGTH("Length", "IfcLengthMeasure"),
        AREA("Area", "IfcAreaMeasure"),
        VOLUME("Volume", "IfcVolumeMeasure"),
        COUNT("Count", "IfcCountMeasure"),
        WEIGHT("Weight", "IfcMassMeasure"),
        TIME("Time", "IfcTimeMeasure"),
        NUMBER("Number", "IfcNumericMeasure");

        private final String entity;
        private final String attribute;
        private final String measureType;

        Kind(String word, String measureType) {
            this.entity = "IfcQuantity".concat(word);
            this.attribute = word.concat("Value");
            this.measureType = measureType;
        }

        String entity() {
            return entity;
        }

        /** The attribute that holds the number. */
        String attribute() {
            return attribute;
        }

        public String measureType() {
            return measureType;
        }
    }

    public Quantity {
        number = number.map(Decimals::plain);
    }

    public static Quantity of(String name, Kind kind, double number) {
        return new Quantity(
                name,
                Optional.empty(),
                kind,
                Optional.of(BigDecimal.valueOf(number)),
                Optional.empty(),
                Optional.empty());
    }

    public Quantity withDescription(String text) {
        return new Quantity(name, Optional.of(text), kind, number, unit, formula);
    }

    public Quantity withUnit(Unit own) {
        return new Quantity(name, description, kind, number, Optional.of(own), formula);
    }

    public Quantity withFormula(String text) {
        return new Quantity(name, description, kind, number, unit, Optional.of(text));
    }

    /** The number with its measure type. */
    public Optional<TypedValue> value() {
        return number.map(each -> TypedValue.of(kind.measureType, each));
    }

    @Override
    public boolean hasValue() {
        return number.isPresent();
    }
}
