package dev.lintel.model.property;

/** The items of IfcArithmeticOperatorEnum. MODULO is new in IFC 4.3. */
public enum ArithmeticOperator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO
}
