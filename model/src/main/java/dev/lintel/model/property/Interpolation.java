package dev.lintel.model.property;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** How a table is read between its rows: the items of IfcCurveInterpolationEnum. */
public enum Interpolation {
    LINEAR,
    /** Linear in the logarithm of the defining values. */
    LOG_LINEAR,
    /** Linear in the logarithms of both columns. */
    LOG_LOG,
    /** The table says nothing between its rows. */
    NOTDEFINED;

    /** A double's last digit is noise after a logarithm. */
    private static final MathContext LOGARITHMIC = new MathContext(14);

    /** The value at x on the curve through two points; empty where a logarithm does not exist. */
    Optional<BigDecimal> between(BigDecimal x0, BigDecimal y0, BigDecimal x1, BigDecimal y1, BigDecimal x) {
        if (this == NOTDEFINED) {
            return Optional.empty();
        }
        MathContext exact = MathContext.DECIMAL128;
        if (this == LINEAR) {
            BigDecimal rise = y1.subtract(y0, exact).multiply(x.subtract(x0, exact), exact);
            return Optional.of(y0.add(rise.divide(x1.subtract(x0, exact), exact), MathContext.DECIMAL64));
        }
        if (x0.signum() <= 0 || (this == LOG_LOG && (y0.signum() <= 0 || y1.signum() <= 0))) {
            return Optional.empty();
        }
        double part = StrictMath.log(x.doubleValue() / x0.doubleValue())
                / StrictMath.log(x1.doubleValue() / x0.doubleValue());
        double y = this == LOG_LOG
                ? y0.doubleValue() * StrictMath.pow(y1.doubleValue() / y0.doubleValue(), part)
                : y0.doubleValue() + (y1.doubleValue() - y0.doubleValue()) * part;
        return Double.isFinite(y) ? Optional.of(new BigDecimal(y, LOGARITHMIC)) : Optional.empty();
    }
}
