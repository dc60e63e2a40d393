package ddr.contact.impl.blas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.dense.Tile;
import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;

/** Dense operations by OpenBLAS, in place on native memory. */
final class OpenBlasRoutines implements DenseRoutines {
    /** Uses plain malloc: JavaCPP's own allocations need a collector thread and are capped by the size of the heap. */
    @Override
    public DoubleBuffer allocate(int size) {
        long bytes = (long) size * Double.BYTES;
        Pointer memory = Pointer.malloc(bytes);
        if (memory == null || memory.isNull()) {
            throw new OutOfMemoryError("The system refused " + bytes + " more bytes for a factorisation.");
        }
        return new DoublePointer(memory).capacity(size).asBuffer();
    }

    @Override
    public void release(DoubleBuffer memory) {
        Pointer.free(new Pointer(memory));
    }

    @Override
    public void negatedProduct(int m, int n, int k, Tile a, Tile b, Tile c) {
        multiply(m, n, k, a, b, 0, c);
    }

    @Override
    public void subtractProduct(int m, int n, int k, Tile a, Tile b, Tile c) {
        multiply(m, n, k, a, b, 1, c);
    }

    @Override
    public void divide(int m, int n, Tile lower, Tile b) {
        DoubleBuffer triangle = view(lower, n, n);
        cblas_dtrsm(
                CblasColMajor,
                CblasRight,
                CblasLower,
                CblasTrans,
                CblasNonUnit,
                m,
                n,
                1,
                triangle,
                lower.stride(),
                view(b, m, n),
                b.stride());
    }

    @Override
    public void forward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        DoubleBuffer head = x.slice(start, n);
        cblas_dtrsv(
                CblasColMajor, CblasLower, CblasNoTrans, CblasNonUnit, n, view(panel, n, n), panel.stride(), head, 1);
        if (m > n) {
            subtractFromVector(CblasNoTrans, m - n, n, panel.from(n, 0), head, x.slice(start + n, m - n));
        }
    }

    @Override
    public void backward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        DoubleBuffer head = x.slice(start, n);
        if (m > n) {
            subtractFromVector(CblasTrans, m - n, n, panel.from(n, 0), x.slice(start + n, m - n), head);
        }
        cblas_dtrsv(CblasColMajor, CblasLower, CblasTrans, CblasNonUnit, n, view(panel, n, n), panel.stride(), head, 1);
    }

    private static void multiply(int m, int n, int k, Tile a, Tile b, double kept, Tile c) {
        DoubleBuffer left = view(a, m, k);
        DoubleBuffer right = view(b, n, k);
        cblas_dgemm(
                CblasColMajor,
                CblasNoTrans,
                CblasTrans,
                m,
                n,
                k,
                -1,
                left,
                a.stride(),
                right,
                b.stride(),
                kept,
                view(c, m, n),
                c.stride());
    }

    private static void subtractFromVector(int transposition, int m, int n, Tile a, DoubleBuffer x, DoubleBuffer y) {
        cblas_dgemv(CblasColMajor, transposition, m, n, -1, view(a, m, n), a.stride(), x, 1, 1, y, 1);
    }

    /** Slicing checks the bounds, so a wrong size throws instead of corrupting memory. */
    private static DoubleBuffer view(Tile tile, int rows, int columns) {
        return tile.values().slice(tile.offset(), (columns - 1) * tile.stride() + rows);
    }

    @Override
    public String name() {
        return "OpenBLAS";
    }
}
