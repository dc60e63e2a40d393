/**
 * Dense kernels on OpenBLAS. Without this bundle, factorisations use the slower ones written in Java.
 *
 * <p>May use the API, {@code cholesky} and {@code cholesky.dense}.
 */
@NullMarked
package ddr.contact.impl.blas;

import org.jspecify.annotations.NullMarked;
