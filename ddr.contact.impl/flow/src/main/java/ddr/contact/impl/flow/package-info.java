/**
 * Flow and probes as a service on top of any contact solver.
 */
@NullMarked
package ddr.contact.impl.flow;

import org.jspecify.annotations.NullMarked;
