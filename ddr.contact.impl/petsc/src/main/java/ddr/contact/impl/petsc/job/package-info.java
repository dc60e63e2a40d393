/**
 * Starts the ranks, admits them, watches them and ends them.
 *
 * <p>May use the API, {@code petsc.rank}, {@code petsc.wire} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.petsc.job;

import org.jspecify.annotations.NullMarked;
