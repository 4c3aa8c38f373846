package io.github.knapcount.convolution.fft.kernel;

/** Looks for the Vector API on first use. It asks the class loader, since the module may be loaded after start-up. */
final class VectorSupport {
    static final Kernels KERNELS = detect();

    private VectorSupport() {}

    private static Kernels detect() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
            return VectorKernels.hasHardware() ? new VectorKernels() : Kernels.scalar();
        } catch (ClassNotFoundException | LinkageError absent) {
            return Kernels.scalar();
        }
    }
}
