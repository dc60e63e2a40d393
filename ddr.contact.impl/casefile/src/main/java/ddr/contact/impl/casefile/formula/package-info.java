/**
 * Formulas in x, y, z and t, which can compute and do nothing else.
 *
 * <p>May use the API, {@code casefile.text} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.casefile.formula;

import org.jspecify.annotations.NullMarked;
