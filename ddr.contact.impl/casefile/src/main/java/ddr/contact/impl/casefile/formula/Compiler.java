package ddr.contact.impl.casefile.formula;

import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.text.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;

/** Gives meaning to the syntax tree of one formula. */
final class Compiler {
    private static final Map<String, Operation> SYMBOLS = Map.ofEntries(
            Map.entry("+", Operation.ADD),
            Map.entry("-", Operation.SUBTRACT),
            Map.entry("*", Operation.MULTIPLY),
            Map.entry("/", Operation.DIVIDE),
            Map.entry("^", Operation.POW),
            Map.entry("**", Operation.POW),
            Map.entry("<", Operation.LESS),
            Map.entry("<=", Operation.AT_MOST),
            Map.entry(">", Operation.GREATER),
            Map.entry(">=", Operation.AT_LEAST),
            Map.entry("==", Operation.EQUAL),
            Map.entry("!=", Operation.UNEQUAL));
    private static final String BROKEN_CHOICE =
            "has a ? and a : that do not pair up; write a choice as in z > 0 ? 1 : 2.";

    private final String text;
    private final Map<String, Double> parameters;
    private final Map<String, ? extends ScalarField> data;
    private final Set<String> usedNames = new HashSet<>();

    Compiler(String text, Map<String, Double> parameters, Map<String, ? extends ScalarField> data) {
        this.data = data;
        this.text = text;
        this.parameters = parameters;
    }

    Set<String> usedNames() {
        return usedNames;
    }

    Term compile(SyntaxTree tree) {
        Object token = tree.token();
        if (token instanceof Double value) {
            return new Term.Literal(value);
        }
        if (token instanceof Variable variable) {
            return name(variable.getToken());
        }
        if (token instanceof Function) {
            return call(tree.child(0), tree.child(1));
        }
        if (token instanceof Group) {
            if (tree.count() != 1) {
                throw misplacedComma("has a comma outside the arguments of a function; remove it.");
            }
            return compile(tree.child(0));
        }
        if (isChoice(tree)) {
            return choices(tree);
        }
        return tree.count() == 1 ? prefix(symbol(tree), compile(tree.child(0))) : infix(tree);
    }

    private Term name(String typed) {
        String name = Formula.BUILT_IN_NAMES.contains(typed) || parameters.containsKey(typed) || data.containsKey(typed)
                ? typed
                : respell(typed);
        usedNames.add(name);
        Double value = parameters.get(name);
        if (value != null) {
            return new Term.Literal(value);
        }
        if (data.containsKey(name)) {
            return new Term.Lookup(data.get(name));
        }
        return name.equals("pi") ? new Term.Literal(Math.PI) : new Term.Coordinate(name.charAt(0));
    }

    private String respell(String typed) {
        Set<String> known = new TreeSet<>(Formula.BUILT_IN_NAMES);
        known.addAll(parameters.keySet());
        known.addAll(data.keySet());
        List<String> matches = Words.matching(typed, known);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (Operation.functionNames().contains(Words.fold(typed))) {
            throw new FormulaException("uses " + typed + " without an argument; write it as in " + typed + "(x).");
        }
        throw new FormulaException("uses the unknown name " + Words.quote(typed) + "." + Words.suggestion(typed, known)
                + " The names known here are " + Words.list(known) + "; define others under [parameters].");
    }

    private static Term prefix(String symbol, Term operand) {
        return switch (symbol) {
            case "-" -> Term.apply(Operation.NEGATE, operand, Term.ZERO);
            case "!" -> Term.apply(Operation.NOT, operand, Term.ZERO);
            default -> operand;
        };
    }

    private Term infix(SyntaxTree tree) {
        if (isComparison(tree) && isComparison(tree.child(0))) {
            throw new FormulaException("chains comparisons; join them with &&, as in 0 < x && x < 1.");
        }
        Term left = compile(tree.child(0));
        Term right = compile(tree.child(1));
        Operation operation = SYMBOLS.get(symbol(tree));
        if (operation != null) {
            return Term.apply(operation, left, right);
        }
        Term truth = Term.apply(Operation.UNEQUAL, right, Term.ZERO);
        return symbol(tree).equals("&&")
                ? Term.choose(left, truth, Term.ZERO)
                : Term.choose(left, new Term.Literal(1), truth);
    }

    private Term call(SyntaxTree callee, SyntaxTree arguments) {
        Operation function = function(callee);
        int count = arguments.count();
        // In max(0,5, x) a decimal comma would pass for one more argument.
        boolean takesMore = (function == Operation.MIN || function == Operation.MAX) && !Advice.hasCommaInDigits(text);
        if (count < function.arguments || (count > function.arguments && !takesMore)) {
            throw misplacedComma("gives " + callee.token() + " " + count + (count == 1 ? " argument" : " arguments")
                    + "; it takes " + function.arguments + ".");
        }
        Term result =
                Term.apply(function, compile(arguments.child(0)), count > 1 ? compile(arguments.child(1)) : Term.ZERO);
        for (int next = 2; next < count; next++) {
            result = Term.apply(function, result, compile(arguments.child(next)));
        }
        return result;
    }

    private static Operation function(SyntaxTree callee) {
        if (!(callee.token() instanceof Variable variable)) {
            throw new FormulaException("lacks an operator before a parenthesis; write a product with *.");
        }
        String name = variable.getToken();
        List<String> functions = Operation.functionNames();
        if (!functions.contains(Words.fold(name))) {
            throw new FormulaException(
                    "calls the unknown function " + Words.quote(name) + "." + Words.suggestion(name, functions)
                            + " The functions are " + String.join(", ", functions) + "; write a product with *.");
        }
        return Operation.valueOf(Words.fold(name).toUpperCase(Locale.ROOT));
    }

    /** Parsington has no ternary operator: it hangs every ? and : of a choice on one branch to the right, to be paired here. */
    private Term choices(SyntaxTree tree) {
        Deque<Term> operands = new ArrayDeque<>();
        Deque<String> symbols = new ArrayDeque<>();
        SyntaxTree rest = tree;
        for (; isChoice(rest); rest = rest.child(1)) {
            operands.add(compile(rest.child(0)));
            symbols.add(symbol(rest));
        }
        operands.add(compile(rest));
        Term choice = nextChoice(operands, symbols);
        if (!symbols.isEmpty()) {
            throw new FormulaException(BROKEN_CHOICE);
        }
        return choice;
    }

    private static Term nextChoice(Deque<Term> operands, Deque<String> symbols) {
        Term first = operands.remove();
        if (!"?".equals(symbols.peek())) {
            return first;
        }
        symbols.remove();
        Term then = nextChoice(operands, symbols);
        if (!":".equals(symbols.poll())) {
            throw new FormulaException(BROKEN_CHOICE);
        }
        return Term.choose(first, then, nextChoice(operands, symbols));
    }

    private FormulaException misplacedComma(String otherwise) {
        return new FormulaException(
                Advice.hasCommaInDigits(text)
                        ? Advice.DECIMAL_COMMA + " Put a space after a comma between arguments."
                        : otherwise);
    }

    private static boolean isChoice(SyntaxTree tree) {
        return symbol(tree).equals("?") || symbol(tree).equals(":");
    }

    private static boolean isComparison(SyntaxTree tree) {
        Operation operation = SYMBOLS.get(symbol(tree));
        return operation != null && operation.isComparison();
    }

    private static String symbol(SyntaxTree tree) {
        return tree.token() instanceof Operator operator ? operator.getToken() : "";
    }
}
