/** Frictional contact for any scheme: assembly, semi-smooth Newton and load steps. */
@NullMarked
package ddr.contact.impl.contact;

import org.jspecify.annotations.NullMarked;
