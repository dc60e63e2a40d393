/**
 * Flexible Krylov iterations on a matrix with conditions at some nodes, for any preconditioner.
 *
 * <p>May use the API and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear.krylov;

import org.jspecify.annotations.NullMarked;
