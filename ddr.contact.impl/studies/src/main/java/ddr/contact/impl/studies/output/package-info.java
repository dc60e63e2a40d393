/**
 * The journal of a sweep, its table and its report.
 *
 * <p>May use the API, {@code studies.odds}, {@code studies.run} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.studies.output;

import org.jspecify.annotations.NullMarked;
