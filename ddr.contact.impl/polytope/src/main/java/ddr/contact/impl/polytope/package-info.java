/**
 * Geometry, quadrature and polynomials on one polyhedron at a time, and what all schemes compute alike. The classes are working
 * storage for one thread: they are filled again for each cell and allocate only when they must grow.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.polytope;

import org.jspecify.annotations.NullMarked;
