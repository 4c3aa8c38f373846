package io.github.knapcount.engine;

import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.TestResult;
import io.github.knapcount.permutation.ShiftTest;
import io.github.knapcount.permutation.TailCounter;
import io.github.knapcount.selection.CountQuestion;
import io.github.knapcount.selection.Dispatcher;
import io.github.knapcount.spi.Context;
import jakarta.inject.Inject;

/** Runs one permutation test. */
public final class TestRunner {
    /** Among many tests, an exact count may take about as long as the quickest certified one. */
    private static final double CHEAP_SECONDS_AMONG_MANY = 0.001;

    private final RunContext run;
    private final Estimator estimator;
    private final JobRunner jobs;
    private final Dispatcher dispatcher;
    private final Context context;

    @Inject
    TestRunner(RunContext run, Estimator estimator, JobRunner jobs, Dispatcher dispatcher, Context context) {
        this.run = run;
        this.estimator = estimator;
        this.jobs = jobs;
        this.dispatcher = dispatcher;
        this.context = context;
    }

    public PValue pValue(PairedTest test) {
        return new ShiftTest(test).pairedPValue(estimator::count);
    }

    public TestResult test(PermutationTest test) {
        TailCounter counter = new TailCounter(dispatcher, context, CountQuestion.ANY.cheapSeconds());
        if (test instanceof PairedTest && test.confidence().isEmpty()) {
            ShiftTest pairs = new ShiftTest(test);
            return pairs.result(pairs.pairedPValue(estimator::count), counter);
        }
        return inParts(test, counter);
    }

    TestResult testAmongMany(PermutationTest test) {
        return inParts(test, new TailCounter(dispatcher, context, CHEAP_SECONDS_AMONG_MANY));
    }

    /** Ends the test from another thread. */
    void cancel() {
        run.cancel();
    }

    private TestResult inParts(PermutationTest test, TailCounter counter) {
        return jobs.guarded(() -> {
            ShiftTest shift = new ShiftTest(test);
            return shift.result(shift.pValue(run.result(shift.tail(counter), shift.items(), "exact")), counter);
        });
    }
}
