/**
 * The keys that flow, wells and probes add to case files.
 */
@NullMarked
package ddr.contact.impl.flow.keys;

import org.jspecify.annotations.NullMarked;
