/**
 * A problem under one scheme: its unknowns, the cells' matrices with their interior unknowns condensed, and the change
 * of basis that makes each fracture face's mean jump a node. It knows nothing of loads or friction.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.contact.discrete;

import org.jspecify.annotations.NullMarked;
