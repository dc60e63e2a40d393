/**
 * Reads Exodus II meshes with their blocks, side sets and node sets, from classic netCDF or from HDF5.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.exodus;

import org.jspecify.annotations.NullMarked;
