/**
 * The multigrid preconditioner: from all nodes to the vertices, and on by smoothed aggregation.
 *
 * <p>May use the API, {@code cholesky}, {@code cholesky.dense}, {@code cholesky.numeric}, {@code linear.assembly},
 * {@code linear.krylov} and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear.multigrid;

import org.jspecify.annotations.NullMarked;
