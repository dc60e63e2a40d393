/**
 * The rock condensed onto the contact nodes: a dense system, iterated with an LU factorisation of an earlier one as its
 * preconditioner.
 *
 * <p>May use the API, {@code cholesky}, {@code cholesky.dense}, {@code linear.krylov} and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear.condensed;

import org.jspecify.annotations.NullMarked;
