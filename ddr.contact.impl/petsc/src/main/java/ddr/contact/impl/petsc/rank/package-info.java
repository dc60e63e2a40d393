/**
 * The program of one rank, which calls PETSc. It runs outside any framework, and without the API.
 *
 * <p>May use the API and {@code petsc.wire}.
 */
@NullMarked
package ddr.contact.impl.petsc.rank;

import org.jspecify.annotations.NullMarked;
