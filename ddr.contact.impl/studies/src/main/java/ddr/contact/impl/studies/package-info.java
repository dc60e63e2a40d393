/**
 * The service that runs studies, and the search for critical values.
 *
 * <p>May use the API, {@code studies.odds}, {@code studies.output}, {@code studies.run} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.studies;

import org.jspecify.annotations.NullMarked;
