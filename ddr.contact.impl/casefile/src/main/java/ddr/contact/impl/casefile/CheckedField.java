package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.formula.Formula;

/**
 * A formula that refuses to yield a value out of range, and says where it was written.
 *
 * @param line the formula's line
 * @param origin the file, line, key and text, as a message starts with them
 *
 */
record CheckedField(Formula formula, int line, String origin, Key.Range range, Fields.Plane plane)
        implements ScalarField {
    @Override
    public double at(double x, double y, double z, double t) {
        double value = formula.at(x, y, plane.z(z), t);
        if (range.holds(value)) {
            return value;
        }
        throw refusal(value, x, y, z, t);
    }

    @Override
    public boolean isUniform() {
        return formula.isUniform();
    }

    @Override
    public boolean isSteady() {
        return formula.isSteady();
    }

    private InputException refusal(double value, double x, double y, double z, double t) {
        String point = isUniform() ? "" : "x = " + x + ", y = " + y + ", z = " + z + ", ";
        String remedy = Double.isFinite(value)
                ? range == Key.Range.POSITIVE
                        ? "it must be more than 0."
                        : "it must be 0 or more, so bound it with max(0, ...)."
                : "it must be finite. Look for a division by 0, or a root or logarithm of a negative number.";
        return new InputException(origin + " yields " + value + " at " + point + "t = " + t + "; " + remedy);
    }
}
