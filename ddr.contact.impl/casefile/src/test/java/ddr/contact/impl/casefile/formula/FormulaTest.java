package ddr.contact.impl.casefile.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, Double> PARAMETERS = Map.of("depth", 100.0, "T", 7.0, "true_dip", 9.0);

    /** Each is evaluated at x = 1, y = 2, z = 3, t = 4. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x + 10 * y + 100 * z + 1000 * t; 4321
            1 / 2; 0.5
            010; 10
            3000000000 * 4000000000; 1.2e19
            .5 + 1. + 1E-1; 1.6
            t - z - y; -1
            t / y / y; 1
            -2^2; -4
            -y**2; -4
            2^-x * 6; 3
            2^z^2; 512
            2^-y^2; 0.0625
            z - -x + +x; 5
            (x + y) * (z); 9
            (x < y) + (y <= y) + (x > y) + (x >= y) + (x == 1) + (x != 1); 3
            x + 1 < z; 1
            x > 2 && y > 2 || z > 2; 1
            !x + !0; 1
            x > 0 ? 5 : 6 + 1; 5
            x < 0 ? 1 : y < 0 ? 2 : 3; 3
            x > 0 ? y < 0 ? 1 : 2 : 3; 2
            x < 0 ? y < 0 ? 1 : 2 : 3; 3
            x > 0 ? 1 : sqrt(-x); 1
            x < 0 && sqrt(-x) > 1; 0
            min(t, 2 - t) + max(x, z, y) + max(0, 1); 2
            abs(-y) * sign(-z) + floor(1.5) * ceil(1.5); 0
            sqrt(t) + log(exp(z)) + log10(100) + pow(y, z); 15
            sin(pi / 6) + cos(pi / 3) + tan(pi / 4); 2
            (asin(x) + acos(0) + 4 * atan(x) + atan2(x, 0)) / pi; 2.5
            cosh(x)^2 - sinh(x)^2 + tanh(x) * cosh(x) / sinh(x); 2
            SQRT(Depth) + PI - pi + X; 11
            T * t + true_dip; 37
            sqrt(-x) > 0 ? 1 : 2; NaN
            max(0, log(-x)); NaN
            """)
    void evaluates(String text, double expected) {
        assertEquals(expected, parse(text).at(1, 2, 3, 4), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            ``@ is empty
            1,5@ decimal comma
            (1,5) * x@ decimal comma
            sin(1,5)@ decimal comma
            max(0,5, x)@ decimal comma
            25 MPa@ the unit "MPa"
            30°@ the unit "°"
            2x@ write a product with *
            2(x + 1)@ write a product with *
            2 * dept@ Did you mean "depth"?
            sqr(x)@ Did you mean "sqrt"?
            sin@ without an argument
            sin(x, y)@ it takes 1
            min(x)@ it takes 2
            max(x, y, z +)@ cannot be read
            max(x, y,)@ cannot be read
            ()@ cannot be read
            x +@ ends with an operator
            (x@ do not pair up
            x)@ do not pair up
            x ? 1@ do not pair up
            x : 1@ do not pair up
            x ? 1 : 2 : 3@ do not pair up
            0 < x < 1@ chains comparisons
            x = 1@ cannot be read
            x; y@ cannot be read
            "text"@ cannot be read
            System.exit(1)@ cannot be read
            """)
    void refuses(String text, String words) {
        assertRefused(text, words);
    }

    @Test
    void isUniformUnlessItUsesAPosition() {
        assertTrue(parse("depth * t").isUniform());
        assertFalse(parse("depth * t").isConstant());
        assertTrue(parse("T * pi").isConstant());
        for (String axis : new String[] {"x", "Y", "z"}) {
            assertFalse(parse("t > 1 ? 0 : " + axis).isUniform());
        }
    }

    @Test
    void holdsItsLimits() {
        assertEquals(
                Grammar.DEEPEST + 1, parse("x" + "+x".repeat(Grammar.DEEPEST)).at(1, 0, 0, 0));
        assertRefused("x" + "+x".repeat(Grammar.DEEPEST + 1), "nests more than");
        assertRefused("(".repeat(4000) + "x" + ")".repeat(4000), "nests more than");
        assertRefused("-".repeat(9000) + "x", "nests more than");
        assertRefused("max(" + "x, ".repeat(3000) + "x)", "nests more than");
        assertRefused("1".repeat(Grammar.LONGEST + 1), "longer than");
    }

    @Test
    void canBeSharedBetweenThreads() {
        Formula formula = parse("x > 0 ? 2 * x + y : 0");
        assertTrue(IntStream.range(1, 100_000).parallel().allMatch(i -> formula.at(i, i, 0, 0) == 3 * i));
    }

    private static void assertRefused(String text, String words) {
        String message = assertThrows(FormulaException.class, () -> parse(text)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static Formula parse(String text) {
        return Formula.parse(text, PARAMETERS);
    }
}
