package ddr.contact.impl.casefile.formula;

import ddr.contact.api.model.ScalarField;
import java.util.Map;
import java.util.Set;

/** A formula, parsed once. It returns NaN and infinities as they come. Immutable. */
public final class Formula implements ScalarField {
    /** The names that every formula knows. */
    public static final Set<String> BUILT_IN_NAMES = Set.of("x", "y", "z", "t", "pi");

    private final Term term;
    private final Set<String> names;

    private Formula(Term term, Set<String> names) {
        this.term = term;
        this.names = Set.copyOf(names);
    }

    /**
     * Parses a formula that may use the given parameters.
     *
     * @throws FormulaException if the text is no formula
     */
    public static Formula parse(String text, Map<String, Double> parameters) {
        Compiler compiler = new Compiler(text, parameters);
        Term term = compiler.compile(Grammar.parse(text, parameters.keySet()));
        return new Formula(term, compiler.usedNames());
    }

    /** Returns the variables and parameters that the text mentions. */
    public Set<String> names() {
        return names;
    }

    /** Tells that the text mentions none of x, y, z and t. */
    public boolean isConstant() {
        return isUniform() && isSteady();
    }

    @Override
    public boolean isUniform() {
        return !names.contains("x") && !names.contains("y") && !names.contains("z");
    }

    @Override
    public double at(double x, double y, double z, double t) {
        return term.at(x, y, z, t);
    }

    @Override
    public boolean isSteady() {
        return !names.contains("t");
    }
}
