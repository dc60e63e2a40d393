/**
 * Sub-steps of variable-step BDF2, and the iterations that couple each to contact.
 */
@NullMarked
package ddr.contact.impl.flow.stepping;

import org.jspecify.annotations.NullMarked;
