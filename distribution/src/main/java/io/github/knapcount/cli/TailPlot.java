package io.github.knapcount.cli;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.api.Instance;
import io.github.knapcount.cli.OutputOption.Style;
import io.github.knapcount.plot.CountedSum;
import io.github.knapcount.plot.CurvePage;
import io.github.knapcount.plot.CurvePage.Captions;
import io.github.knapcount.plot.CurvePage.Mark;
import io.github.knapcount.plot.CurveTracer;
import io.github.knapcount.plot.Height;
import io.github.knapcount.plot.TailFunction;
import io.github.knapcount.plot.ThresholdGrid;
import io.github.knapcount.sums.RangeMasses;
import io.github.knapcount.sums.SumSpan;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The plot of {@code knapcount tail}.
 *
 * @param marked the answers to the user's own thresholds or levels
 */
record TailPlot(VariableFile file, BigDecimal slack, List<TailRow> marked) {
    private static final BigDecimal MEDIAN = new BigDecimal("0.5");

    /** Returns the thresholds of the curve's points. */
    List<BigDecimal> thresholds() {
        return ThresholdGrid.of(
                function(), marks().stream().map(Mark::threshold).toList());
    }

    String page(TailReport report, EngineOptions engine) throws IOException {
        CurveTracer tracer =
                CurvePlots.tracer(engine, file.contents().instance().size());
        boolean quantiles = marked.stream().anyMatch(QuantileRow.class::isInstance);
        Captions captions = new Captions(
                "The probability that the sum is " + side().words() + " the threshold",
                file.contents().file() + ": " + report.sum(),
                "Threshold",
                "Probability",
                quantiles ? "your quantile" : "your threshold",
                List.of(),
                marked.isEmpty() ? "" : CurvePlots.text(terminal -> report.print(Style.TEXT, terminal)),
                Wording.confidence(engine.accuracy()));
        return new CurvePage(function(), marks(), captions).render(tracer);
    }

    private TailFunction function() {
        CountedSum sum;
        Count total;
        if (file.variables().arePlainItems()) {
            Instance items = file.contents().instance();
            sum = CountedSum.of(items, OptionalInt.empty());
            total = Count.exactly(BigInteger.ONE.shiftLeft(items.size()));
        } else {
            IndependentSum variables = file.variables().sum();
            sum = CountedSum.of(variables, SumSpan.of(variables));
            total = RangeMasses.total(variables);
        }
        TailSide side = side();
        return new TailFunction(
                sum,
                sum.span(),
                side == TailSide.AT_MOST || side == TailSide.BELOW,
                threshold -> side.range(threshold, slack),
                Optional.of(total));
    }

    /** Quantiles are drawn in the tail that the most extreme level lies in. */
    private TailSide side() {
        BigDecimal farthest = BigDecimal.ZERO;
        for (TailRow row : marked) {
            if (row instanceof ProbabilityRow probability) {
                return probability.side();
            }
            BigDecimal distance = ((QuantileRow) row).level().subtract(MEDIAN);
            farthest = distance.abs().compareTo(farthest.abs()) > 0 ? distance : farthest;
        }
        return marked.isEmpty() ? TailSide.AT_LEAST : farthest.signum() > 0 ? TailSide.ABOVE : TailSide.AT_MOST;
    }

    private List<Mark> marks() {
        return marked.stream().map(TailPlot::mark).toList();
    }

    private static Mark mark(TailRow row) {
        if (row instanceof ProbabilityRow probability) {
            Height p = Height.of(probability.p());
            return new Mark(probability.threshold(), p.brief(), Optional.of(p));
        }
        QuantileRow quantile = (QuantileRow) row;
        return new Mark(quantile.quantile().upper(), Wording.percent(quantile.level()), Optional.empty());
    }
}
