package ddr.contact.impl.casefile.formula;

/** A text is no formula. The message is a sentence without its subject, which is the text. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FormulaException(String predicate) {
        super(predicate);
    }
}
