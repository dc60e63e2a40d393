/**
 * The service, and the root's side of a matrix that lives on MPI ranks.
 *
 * <p>May use the API, {@code linear.assembly}, {@code linear.krylov}, {@code linear.sparse}, {@code petsc.job} and {@code petsc.wire}.
 */
@NullMarked
package ddr.contact.impl.petsc;

import org.jspecify.annotations.NullMarked;
