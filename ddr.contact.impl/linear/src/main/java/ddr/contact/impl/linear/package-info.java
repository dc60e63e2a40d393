/** The linear solver: assembly in 3 by 3 blocks, and Krylov iterations preconditioned by multigrid or by a factorisation. */
@NullMarked
package ddr.contact.impl.linear;

import org.jspecify.annotations.NullMarked;
