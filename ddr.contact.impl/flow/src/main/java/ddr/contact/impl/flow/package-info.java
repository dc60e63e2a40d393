/**
 * Flow and probes as a service on top of any contact solver.
 *
 * <p>May use the API, {@code flow.place}, {@code flow.space}, {@code flow.stepping} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.flow;

import org.jspecify.annotations.NullMarked;
