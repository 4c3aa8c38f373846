package io.github.knapcount.engine;

import dagger.BindsInstance;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import io.github.knapcount.discovery.Catalog;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.selection.RecordingContext;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountingAlgorithm;
import jakarta.inject.Singleton;

/** Wires the chosen plugins into the estimator for one call. */
@Singleton
@Component(modules = RunComponent.ChosenPlugins.class)
public interface RunComponent {
    static RunComponent create(Settings settings, Catalog catalog, Workers workers) {
        return DaggerRunComponent.factory().create(settings, catalog, workers);
    }

    Estimator estimator();

    JobRunner jobs();

    TestRunner tests();

    TestBatch testBatch();

    /** Takes what outlives a call. */
    @Component.Factory
    interface Factory {
        RunComponent create(
                @BindsInstance Settings settings, @BindsInstance Catalog catalog, @BindsInstance Workers workers);
    }

    /** Resolves the user's choices against the catalog. */
    @Module
    interface ChosenPlugins {
        @Provides
        static Context context(RunContext run) {
            return new RecordingContext(run, run.usage());
        }

        @Provides
        static Dispatcher dispatcher(Settings settings, Context context) {
            return new Dispatcher(settings.algorithm(), context);
        }

        @Provides
        static CountingAlgorithm algorithm(RunContext run) {
            return run.component(CountingAlgorithm.class, Settings.AUTO);
        }
    }
}
