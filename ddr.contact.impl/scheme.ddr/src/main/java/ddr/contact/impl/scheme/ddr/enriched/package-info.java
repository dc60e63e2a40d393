/**
 * The scheme's enriched form for tetrahedra. Its unknowns, with a second mean on each edge, fix a continuous function: a cubic, or at a
 * fracture's rim a quadratic and terms that grow as the root of the distance from the rim.
 *
 * <p>May use the API and {@code polytope}.
 */
@NullMarked
package ddr.contact.impl.scheme.ddr.enriched;

import org.jspecify.annotations.NullMarked;
