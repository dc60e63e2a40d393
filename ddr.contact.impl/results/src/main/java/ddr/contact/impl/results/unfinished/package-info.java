/**
 * The files that make an unfinished run readable, and the record that lets another go on from it.
 *
 * <p>May use the API, {@code json}, {@code results.folder}, {@code results.format}, {@code results.vtk} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.results.unfinished;

import org.jspecify.annotations.NullMarked;
