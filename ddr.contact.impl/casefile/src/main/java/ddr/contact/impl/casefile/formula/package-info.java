/** Formulas in x, y, z and t, which can compute and do nothing else. */
@NullMarked
package ddr.contact.impl.casefile.formula;

import org.jspecify.annotations.NullMarked;
