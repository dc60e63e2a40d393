/** Dense kernels on OpenBLAS. Without this bundle, factorisations use the slower ones written in Java. */
@NullMarked
package ddr.contact.impl.blas;

import org.jspecify.annotations.NullMarked;
