package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes the arrays of a document. */
final class Values {
    /** Stands for the length of an array that only the array itself tells. */
    static final int ANY = -1;

    private static final int CANCEL_MASK = 0xffff;
    private static final int LONGEST_NUMBER = 400;

    private final @Nullable BinaryData binary;
    private final Monitor monitor;

    Values(@Nullable VtuDocument document, Monitor monitor) {
        binary = document == null ? null : new BinaryData(document, monitor);
        this.monitor = monitor;
    }

    double[] reals(Tag array, int expected) {
        double[] values = array.values() != null
                ? array.values()
                : array.get("format", "ascii").equals("ascii") ? fromText(array) : fromBinary(array);
        if (expected != ANY && values.length != expected) {
            throw array.mistake("There are " + values.length + " values, but the piece claims " + expected
                    + ". Save the mesh again.");
        }
        return values;
    }

    int[] integers(Tag array, int expected) {
        double[] reals = reals(array, expected);
        int[] values = new int[reals.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = (int) reals[k];
            if (values[k] != reals[k]) {
                throw array.mistake("The value " + reals[k] + " is no whole number of at most " + Integer.MAX_VALUE
                        + ". Use an array of integers.");
            }
        }
        return values;
    }

    private double[] fromBinary(Tag array) {
        Scalar type = Scalar.of(array, "type", "");
        ByteBuffer data = Objects.requireNonNull(binary).read(array);
        double[] values = new double[data.remaining() / type.bytes];
        for (int k = 0; k < values.length; k++) {
            values[k] = type.next(data);
        }
        return values;
    }

    private double[] fromText(Tag array) {
        StringBuilder text = array.text();
        double[] values = new double[1];
        int count = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) <= ' ') {
                if (at > start) {
                    values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
                    values[count++] = parse(array, text.substring(start, Math.min(at, start + LONGEST_NUMBER + 1)));
                }
                start = at + 1;
            }
            if ((at & CANCEL_MASK) == 0) {
                monitor.checkCancelled();
            }
        }
        return Arrays.copyOf(values, count);
    }

    private static double parse(Tag array, String word) {
        if (word.length() > LONGEST_NUMBER || Character.isLetter(word.charAt(word.length() - 1))) {
            throw noNumber(array, word);
        }
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw noNumber(array, word);
        }
    }

    private static InputException noNumber(Tag array, String word) {
        return array.mistake(Tag.quoted(word)
                + (word.contains(",")
                        ? " has a comma. Write numbers with a decimal point, and set them apart with spaces."
                        : " is no finite number. Correct it, or save the mesh again."));
    }
}
