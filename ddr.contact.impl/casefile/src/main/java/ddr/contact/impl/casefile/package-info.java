/** Turns case files into problems, and meshes into starter cases. */
@NullMarked
package ddr.contact.impl.casefile;

import org.jspecify.annotations.NullMarked;
