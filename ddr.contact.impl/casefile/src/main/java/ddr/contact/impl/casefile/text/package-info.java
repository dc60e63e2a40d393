/**
 * Decodes what users typed, and words their mistakes.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.casefile.text;

import org.jspecify.annotations.NullMarked;
