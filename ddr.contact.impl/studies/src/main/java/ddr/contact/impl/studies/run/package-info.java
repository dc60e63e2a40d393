/**
 * Plans runs, and solves them on as few matrices as can be.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.studies.run;

import org.jspecify.annotations.NullMarked;
