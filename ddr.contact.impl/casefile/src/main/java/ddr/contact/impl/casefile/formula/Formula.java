package ddr.contact.impl.casefile.formula;

import ddr.contact.api.model.ScalarField;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A formula, parsed once. It returns NaN and infinities as they come. Immutable. */
public final class Formula implements ScalarField {
    /** The names that every formula knows. */
    public static final Set<String> BUILT_IN_NAMES = Set.of("x", "y", "z", "t", "pi");

    private final Term term;
    private final Set<String> names;

    private final List<ScalarField> data;

    private Formula(Term term, Set<String> names, List<ScalarField> data) {
        this.data = data;
        this.term = term;
        this.names = Set.copyOf(names);
    }

    /**
     * Parses a formula that may use the given parameters.
     *
     * @throws FormulaException if the text is no formula
     */
    public static Formula parse(String text, Map<String, Double> parameters) {
        return parse(text, parameters, Map.of());
    }

    /** Parses a formula that may use data too. */
    public static Formula parse(String text, Map<String, Double> parameters, Map<String, ? extends ScalarField> data) {
        Compiler compiler = new Compiler(text, parameters, data);
        Set<String> known = new HashSet<>(parameters.keySet());
        known.addAll(data.keySet());
        Term term = compiler.compile(Grammar.parse(text, known));
        return new Formula(
                term,
                compiler.usedNames(),
                compiler.usedNames().stream()
                        .filter(data::containsKey)
                        .<ScalarField>map(data::get)
                        .toList());
    }

    /** Tells whether the text mentions any data. */
    public boolean usesData() {
        return !data.isEmpty();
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
        return !names.contains("x")
                && !names.contains("y")
                && !names.contains("z")
                && data.stream().allMatch(ScalarField::isUniform);
    }

    @Override
    public double at(double x, double y, double z, double t) {
        return term.at(x, y, z, t);
    }

    @Override
    public boolean isSteady() {
        return !names.contains("t") && data.stream().allMatch(ScalarField::isSteady);
    }
}
