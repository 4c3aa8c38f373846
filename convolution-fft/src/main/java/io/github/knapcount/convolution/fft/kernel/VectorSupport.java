package io.github.knapcount.convolution.fft.kernel;

/** Looks for the Vector API on first use. It asks the class loader, since the module may be loaded after start-up. */
final class VectorSupport {
    static final Kernels KERNELS = detect();

    private VectorSupport() {}

    private static Kernels detect() {
        loadModule();
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
            return VectorKernels.hasHardware() ? new VectorKernels() : Kernels.scalar();
        } catch (ClassNotFoundException | LinkageError absent) {
            return Kernels.scalar();
        }
    }

    /**
     * Adds the module to a running JVM that allows it, as the command line's manifest does. {@code --add-modules} does
     * the same, but it slows every start and prints a warning that no flag silences.
     */
    private static void loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException | LinkageError notAllowed) {
            // The module may have been added at start-up; if not, the scalar loops give the same results.
        }
    }
}
