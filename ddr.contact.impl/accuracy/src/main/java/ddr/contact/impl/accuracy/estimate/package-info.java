/**
 * Says where the error of a solution lies, and how large it is in the fractures' means.
 *
 * <p>May use the API and {@code accuracy.refine}.
 */
@NullMarked
package ddr.contact.impl.accuracy.estimate;

import org.jspecify.annotations.NullMarked;
