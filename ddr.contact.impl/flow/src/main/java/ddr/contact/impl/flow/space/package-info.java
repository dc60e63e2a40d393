/**
 * Hybrid finite volumes in rock and fractures, as one network of conductances with its wells and boundaries.
 *
 * <p>May use the API, {@code flow.place} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.flow.space;

import org.jspecify.annotations.NullMarked;
