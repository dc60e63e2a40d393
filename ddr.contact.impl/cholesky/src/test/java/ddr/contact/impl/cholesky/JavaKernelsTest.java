package ddr.contact.impl.cholesky;

class JavaKernelsTest extends KernelsContract {
    @Override
    protected DenseRoutines routines() {
        return DenseKernels.java().routinesFor(0);
    }
}
