package ddr.contact.impl.casefile.formula;

import static org.scijava.parsington.Operator.Associativity.LEFT;
import static org.scijava.parsington.Operator.Associativity.RIGHT;

import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.SyntaxTree;

/** Parsington, narrowed to arithmetic: decimal literals with no sign, so that -2^2 is -4, and no strings or statements. */
final class Grammar extends ParseOperation {
    static final int LONGEST = 10_000;
    static final int DEEPEST = 500;

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}%\u00b0][\\p{L}\\d_]*+");

    /** A sign ranks with the power and both bind to the right, which gives 2^-1 and -2^2 their usual meanings. */
    private static final ExpressionParser PARSER = new ExpressionParser(List.of(
            new Group("(", ")", 9),
            new Operator("^", 2, RIGHT, 8),
            new Operator("**", 2, RIGHT, 8),
            new Operator("-", 1, RIGHT, 8),
            new Operator("+", 1, RIGHT, 8),
            new Operator("!", 1, RIGHT, 8),
            new Operator("*", 2, LEFT, 7),
            new Operator("/", 2, LEFT, 7),
            new Operator("+", 2, LEFT, 6),
            new Operator("-", 2, LEFT, 6),
            new Operator("<", 2, LEFT, 5),
            new Operator("<=", 2, LEFT, 5),
            new Operator(">", 2, LEFT, 5),
            new Operator(">=", 2, LEFT, 5),
            new Operator("==", 2, LEFT, 5),
            new Operator("!=", 2, LEFT, 5),
            new Operator("&&", 2, LEFT, 4),
            new Operator("||", 2, LEFT, 3),
            new Operator("?", 2, RIGHT, 2),
            new Operator(":", 2, RIGHT, 2)));

    private final Set<String> parameters;
    private int endOfNumber = -1;

    private Grammar(String text, Set<String> parameters) {
        super(PARSER, text);
        this.parameters = parameters;
    }

    static SyntaxTree parse(String text, Set<String> parameters) {
        if (text.length() > LONGEST) {
            throw new FormulaException("is longer than " + LONGEST + " characters; move parts of it to [parameters].");
        }
        return new Grammar(Words.plain(text), parameters).tree();
    }

    @Override
    protected @Nullable Object parseLiteral() {
        Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
        if (infix || !number.lookingAt()) {
            return null;
        }
        endOfNumber = number.end();
        pos.set(endOfNumber);
        return Double.valueOf(number.group().replace("_", ""));
    }

    @Override
    protected @Nullable String parseStatementSeparator() {
        return null;
    }

    @Override
    protected @Nullable Group parseGroupTerminator() {
        return infix ? super.parseGroupTerminator() : null;
    }

    @SuppressWarnings("JdkObsolete") // Parsington's own type
    private SyntaxTree tree() {
        LinkedList<Object> postfix;
        try {
            postfix = parsePostfix();
        } catch (IllegalArgumentException e) {
            throw new FormulaException(diagnosis());
        }
        if (!infix) {
            throw new FormulaException(
                    expression.isBlank()
                            ? "is empty; give a number or a formula."
                            : "ends with an operator; complete the formula.");
        }
        limitDepth(postfix);
        return new SyntaxTree(postfix);
    }

    /** Building, compiling and evaluating the tree all recurse. */
    private static void limitDepth(List<Object> postfix) {
        Deque<Integer> depths = new ArrayDeque<>();
        for (Object token : postfix) {
            int depth = 0;
            for (int operands = token instanceof Operator operator ? operator.getArity() : 0;
                    operands > 0;
                    operands--) {
                depth = Math.max(depth, depths.pop() + (token instanceof Group group ? group.getArity() : 1));
            }
            if (depth > DEEPEST) {
                throw new FormulaException("nests more than " + DEEPEST + " operations; simplify it.");
            }
            depths.push(depth);
        }
    }

    private String diagnosis() {
        int at = pos.get();
        if (endOfNumber > 0
                && Advice.hasCommaInDigits(
                        expression.substring(endOfNumber - 1, Math.min(at + 1, expression.length())))) {
            return Advice.DECIMAL_COMMA;
        }
        if (expression.replace("(", "").length() != expression.replace(")", "").length()) {
            return "has parentheses that do not pair up; close each one that is opened.";
        }
        Matcher word = WORD.matcher(expression).region(at, expression.length());
        if (infix && word.lookingAt()) {
            List<String> known = new ArrayList<>(parameters);
            known.addAll(Formula.BUILT_IN_NAMES);
            known.addAll(Operation.functionNames());
            boolean afterNumber =
                    endOfNumber > 0 && expression.substring(endOfNumber, at).isBlank();
            return afterNumber && Words.matching(word.group(), known).isEmpty()
                    ? Advice.unit(word.group())
                    : "lacks an operator before " + Words.quote(word.group()) + "; write a product with *.";
        }
        String rest = expression.substring(at < expression.length() ? at : Math.max(0, at - 1));
        return "cannot be read from " + Words.quote(rest)
                + " on; a formula is made of numbers, names, parentheses and the"
                + " operators + - * / ^ < <= > >= == != && || ! ?:.";
    }
}
