package ddr.contact.api.study;

import ddr.contact.api.InputException;
import java.util.List;
import java.util.Locale;

/**
 * How a parameter is sampled.
 *
 * @param arguments as each {@link Kind} says
 */
public record Distribution(Kind kind, List<Double> arguments) {
    /** The shapes. */
    public enum Kind {
        /** By the mean and the standard deviation. */
        NORMAL,
        /** By the least and the greatest value. */
        UNIFORM,
        /** By the mean and the standard deviation of the natural logarithm. */
        LOGNORMAL,
        /** By the least, the likeliest and the greatest value. */
        TRIANGULAR
    }

    /** Throws {@link InputException} unless the arguments suit the kind. */
    public Distribution {
        arguments = List.copyOf(arguments);
        boolean counted = arguments.size() == (kind == Kind.TRIANGULAR ? 3 : 2)
                && arguments.stream().allMatch(Double::isFinite);
        boolean spread = counted
                && switch (kind) {
                    case NORMAL, LOGNORMAL -> arguments.get(1) > 0;
                    case UNIFORM, TRIANGULAR ->
                        arguments.stream().sorted().toList().equals(arguments)
                                && arguments.get(0) < arguments.get(arguments.size() - 1);
                };
        if (!spread) {
            throw new InputException("A " + kind.name().toLowerCase(Locale.ROOT) + " distribution takes "
                    + switch (kind) {
                        case NORMAL -> "a mean and a standard deviation above 0";
                        case LOGNORMAL -> "the mean of the logarithm and its standard deviation, above 0";
                        case UNIFORM -> "a least value and a greater one";
                        case TRIANGULAR -> "a least, a likeliest and a greater last value, in that order";
                    }
                    + ", not " + arguments + ".");
        }
    }
}
