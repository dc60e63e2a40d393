/**
 * The linear solver as a service, and its choice between multigrid and a factorisation. It knows nothing of schemes or
 * friction.
 *
 * <p>May use the API, {@code cholesky}, {@code cholesky.dense}, {@code cholesky.numeric}, {@code linear.assembly}, {@code linear.condensed}, {@code linear.krylov}, {@code linear.mixed}, {@code linear.multigrid} and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear;

import org.jspecify.annotations.NullMarked;
