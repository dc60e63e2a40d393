/**
 * Reads the mesh of an Abaqus input file, with its parts, instances, sets and surfaces.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.abaqus;

import org.jspecify.annotations.NullMarked;
