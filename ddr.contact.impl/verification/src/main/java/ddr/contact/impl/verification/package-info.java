/**
 * The numerical experiments in section 6 of Droniou, Kumar, Masson and Singla, <i>A higher order polyhedral method for contact
 * mechanics with Tresca friction</i>, called the paper here. Those of 6.1 to 6.3 are on the cube (-1, 1)&sup3;, cut by a fracture at
 * x = 0, with a shear modulus of 1.
 *
 * <p>May use the API and {@code polytope}.
 */
@NullMarked
package ddr.contact.impl.verification;

import org.jspecify.annotations.NullMarked;
