/** The service that writes a solution into a folder. */
@NullMarked
package ddr.contact.impl.results;

import org.jspecify.annotations.NullMarked;
