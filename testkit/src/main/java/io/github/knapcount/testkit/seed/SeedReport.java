package io.github.knapcount.testkit.seed;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Adds to each failure the property that repeats it. */
public final class SeedReport implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext test) {
        test.getExecutionException().ifPresent(failure -> failure.addSuppressed(new Hint()));
    }

    private static final class Hint extends Exception {
        private static final long serialVersionUID = 1L;

        Hint() {
            super("repeat this run with -D" + Seeds.PROPERTY + "=" + Seeds.SHIFT, null, false, false);
        }
    }
}
