/** A host that needs the API alone: no file, no shell and no implementation class. */
@NullMarked
package ddr.contact.example.host;

import org.jspecify.annotations.NullMarked;
