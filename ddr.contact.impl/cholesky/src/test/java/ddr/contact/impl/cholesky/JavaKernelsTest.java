package ddr.contact.impl.cholesky;

import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;

class JavaKernelsTest extends KernelsContract {
    @Override
    protected DenseRoutines routines() {
        return DenseKernels.java().routinesFor(0);
    }
}
