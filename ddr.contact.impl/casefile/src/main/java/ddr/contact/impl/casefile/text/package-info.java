/** Decodes what users typed, and words their mistakes. */
@NullMarked
package ddr.contact.impl.casefile.text;

import org.jspecify.annotations.NullMarked;
