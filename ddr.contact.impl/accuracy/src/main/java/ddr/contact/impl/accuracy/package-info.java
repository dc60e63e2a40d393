/**
 * Solves on finer and finer meshes until the estimated error is small enough.
 *
 * <p>May use the API, {@code accuracy.estimate} and {@code accuracy.refine}.
 */
@NullMarked
package ddr.contact.impl.accuracy;

import org.jspecify.annotations.NullMarked;
