/** Tests that run inside Equinox and reach the product through its services alone. */
@NullMarked
package ddr.contact.test;

import org.jspecify.annotations.NullMarked;
