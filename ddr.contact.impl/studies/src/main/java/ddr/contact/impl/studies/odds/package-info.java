/**
 * Probabilities of slip, and which parameter decides them.
 *
 * <p>May use the API and {@code studies.run}.
 */
@NullMarked
package ddr.contact.impl.studies.odds;

import org.jspecify.annotations.NullMarked;
