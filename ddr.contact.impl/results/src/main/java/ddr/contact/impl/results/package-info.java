/**
 * The service that writes a solution into a folder.
 *
 * <p>May use the API, {@code results.folder}, {@code results.format}, {@code results.report},
 * {@code results.unfinished} and {@code results.vtk}.
 */
@NullMarked
package ddr.contact.impl.results;

import org.jspecify.annotations.NullMarked;
