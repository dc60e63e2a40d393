/**
 * Formulas in x, y, z and t, which can compute and do nothing else.
 *
 * <p>May use the API and {@code casefile.text}.
 */
@NullMarked
package ddr.contact.impl.casefile.formula;

import org.jspecify.annotations.NullMarked;
