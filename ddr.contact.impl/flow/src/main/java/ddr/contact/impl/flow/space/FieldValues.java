package ddr.contact.impl.flow.space;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.text.Numerals;

/** Takes values from a flow's fields, and refuses those out of range. */
public final class FieldValues {
    private FieldValues() {}

    public static double at(ScalarField field, Vector3 point, double time, String name, Key.Range range) {
        return checked(field.at(point.x(), point.y(), point.z(), time), point, name, range);
    }

    static double checked(double value, Vector3 point, String name, Key.Range range) {
        if (!range.holds(value)) {
            throw new InputException(
                    "The " + name + " is " + value + " at " + Numerals.place(point) + "; give " + range.words() + ".");
        }
        return value;
    }
}
