/**
 * The keys that flow, wells and probes add to case files.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.flow.keys;

import org.jspecify.annotations.NullMarked;
