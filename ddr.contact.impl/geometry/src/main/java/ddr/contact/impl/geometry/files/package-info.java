/**
 * Reads surfaces from tables, FracMan files, map traces and triangulations.
 *
 * <p>May use the API, {@code geometry.shape}, {@code text} and {@code text.table}.
 */
@NullMarked
package ddr.contact.impl.geometry.files;

import org.jspecify.annotations.NullMarked;
