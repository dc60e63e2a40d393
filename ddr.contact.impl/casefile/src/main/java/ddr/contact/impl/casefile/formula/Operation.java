package ddr.contact.impl.casefile.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a formula can do with one or two numbers. Truth is 1 and falsehood 0; NaN passes through tests, so that none can hide it. */
enum Operation {
    NEGATE(0),
    NOT(0),
    ADD(0),
    SUBTRACT(0),
    MULTIPLY(0),
    DIVIDE(0),
    LESS(0),
    AT_MOST(0),
    GREATER(0),
    AT_LEAST(0),
    EQUAL(0),
    UNEQUAL(0),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    CEIL(1),
    SQRT(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ATAN2(2),
    POW(2),
    MIN(2),
    MAX(2);

    /** The number of arguments when called by name, or 0 for what only has a symbol. */
    final int arguments;

    Operation(int arguments) {
        this.arguments = arguments;
    }

    static List<String> functionNames() {
        return Arrays.stream(values())
                .filter(operation -> operation.arguments > 0)
                .map(operation -> operation.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    /** An operation on one number ignores b. */
    double apply(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case NOT -> truth(a == 0, a, 0);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ATAN2 -> Math.atan2(a, b);
            case POW -> Double.isNaN(a) ? a : Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
