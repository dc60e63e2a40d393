/**
 * Hybrid finite volumes in rock and fractures, as one network of conductances with its wells and boundaries.
 */
@NullMarked
package ddr.contact.impl.flow.space;

import org.jspecify.annotations.NullMarked;
