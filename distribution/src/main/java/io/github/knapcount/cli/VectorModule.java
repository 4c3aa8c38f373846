package io.github.knapcount.cli;

/**
 * Adds the Vector API to a running JVM. {@code --add-modules} would do the same, but it slows every start and prints a
 * warning that no flag silences. The jar's manifest exports the JDK's internal package to this class.
 */
final class VectorModule {
    private VectorModule() {}

    /** Must be called before a backend is loaded. */
    static void load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            // The backends then use their scalar code, which keeps the same guarantees.
        }
    }
}
