/** Sparse Cholesky factorisation of block matrices: an {@link Analysis} of the pattern, then a {@link Cholesky} of the values. */
@NullMarked
package ddr.contact.impl.cholesky;

import org.jspecify.annotations.NullMarked;
