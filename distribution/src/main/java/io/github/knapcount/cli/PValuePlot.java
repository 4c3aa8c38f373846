package io.github.knapcount.cli;

import io.github.knapcount.api.PairedTest.Alternative;
import io.github.knapcount.api.PermutationTest;
import io.github.knapcount.api.PermutationTest.TwoSidedRule;
import io.github.knapcount.permutation.ShiftTest;
import io.github.knapcount.permutation.StatisticTail;
import io.github.knapcount.plot.CountedSum;
import io.github.knapcount.plot.CurvePage;
import io.github.knapcount.plot.CurvePage.Captions;
import io.github.knapcount.plot.CurvePage.Mark;
import io.github.knapcount.plot.CurveTracer;
import io.github.knapcount.plot.Height;
import io.github.knapcount.plot.TailFunction;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The plot of {@code knapcount pvalue}: the tail of the statistic on the side that the test looks at. */
record PValuePlot(TestReport report) {
    String page(String file, EngineOptions engine) throws IOException {
        CurveTracer tracer =
                CurvePlots.tracer(engine, report.result().pValue().tail().items());
        StatisticTail tail = new ShiftTest(report.test()).statisticTail();
        CountedSum sum = CountedSum.of(tail.items(), tail.size());
        boolean rising = tail.statistic().isIncreasing();
        TailFunction function = new TailFunction(
                sum, sum.span().mapped(tail.statistic()), rising, tail::beyond, Optional.of(tail.total()));
        Height p = Height.of(report.result().pValue());
        Mark observed = new Mark(
                report.result().statistic(), (isTwoSided() ? "two-sided p: " : "p: ") + p.brief(), Optional.of(p));
        Captions captions = new Captions(
                "The probability that the statistic is " + (rising ? "at most" : "at least") + " the threshold",
                file + ", under the null hypothesis",
                "Threshold on the " + report.statisticName(),
                "Probability",
                "observed statistic",
                notes(),
                CurvePlots.text(report::print),
                Wording.confidence(engine.accuracy()));
        return new CurvePage(function, List.of(observed), captions).render(tracer);
    }

    private boolean isTwoSided() {
        return report.test().alternative() == Alternative.TWO_SIDED;
    }

    private List<String> notes() {
        PermutationTest test = report.test();
        if (!isTwoSided()) {
            return List.of();
        }
        return List.of("The curve shows one tail, so the two-sided p-value need not lie on it: "
                + (test.twoSidedRule() == TwoSidedRule.DOUBLE
                        ? "it is double the smaller tail."
                        : "it also counts what is as far from the mean on the other side."));
    }
}
