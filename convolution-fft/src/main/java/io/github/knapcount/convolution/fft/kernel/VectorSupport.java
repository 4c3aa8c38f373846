package io.github.knapcount.convolution.fft.kernel;

import io.github.knapcount.api.Progress;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Looks for the Vector API on first use. It asks the class loader, since the module may be loaded after start-up. */
final class VectorSupport {
    static final VectorSupport FOUND = detect();

    final Kernels kernels;

    /** Why the plain loops are used, which is empty if they are not. */
    private final String obstacle;

    private final Set<Progress> told = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private VectorSupport(Kernels kernels, String obstacle) {
        this.kernels = kernels;
        this.obstacle = obstacle;
    }

    /** Tells each listener once why the plain loops are used, if they are. */
    void explainFallback(Progress progress) {
        if (!obstacle.isEmpty() && told.add(progress)) {
            progress.explain("the FFT uses slower scalar loops, since " + obstacle);
        }
    }

    private static VectorSupport detect() {
        loadModule();
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
            return VectorKernels.hasHardware()
                    ? new VectorSupport(new VectorKernels(), "")
                    : new VectorSupport(
                            Kernels.scalar(), "this processor's vectors, as the JVM uses them, are too narrow");
        } catch (ClassNotFoundException absent) {
            return new VectorSupport(
                    Kernels.scalar(),
                    "the Vector API is not loaded; start Java with --add-modules jdk.incubator.vector");
        } catch (LinkageError changed) {
            return new VectorSupport(Kernels.scalar(), "this JVM's Vector API does not link: " + changed);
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
