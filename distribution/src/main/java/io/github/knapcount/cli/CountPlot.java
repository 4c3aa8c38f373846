package io.github.knapcount.cli;

import io.github.knapcount.api.IndependentSum;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.variables.ItemTraits.LeftSide;
import io.github.knapcount.formats.variables.ItemVariables;
import io.github.knapcount.plot.CountedSum;
import io.github.knapcount.plot.CurvePage;
import io.github.knapcount.plot.CurvePage.Captions;
import io.github.knapcount.plot.CurvePage.Mark;
import io.github.knapcount.plot.CurveTracer;
import io.github.knapcount.plot.Height;
import io.github.knapcount.plot.TailFunction;
import io.github.knapcount.sums.LinearMap;
import io.github.knapcount.sums.SumSpan;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The plot of {@code knapcount count}. Its thresholds are on the sum as the user wrote it. */
record CountPlot(CountReport report, BigDecimal slack) {
    String page(EngineOptions engine) throws IOException {
        FileContents contents = report.file().contents();
        CurveTracer tracer = CurvePlots.tracer(engine, contents.instance().size());
        CountedSum sum = sum();
        LeftSide left = contents.traits().leftSide();
        LinearMap written = new LinearMap(left.constant(), BigDecimal.valueOf(left.negated() ? -1 : 1), BigDecimal.ONE);
        TailSide side = side(sum.span());
        boolean rising = (side == TailSide.AT_MOST) == written.isIncreasing();
        TailFunction function = new TailFunction(
                sum,
                sum.span().mapped(written),
                rising,
                threshold -> side.range(
                        written.invert(
                                threshold, BigDecimal.ZERO, Math.max(0, threshold.scale()), RoundingMode.UNNECESSARY),
                        slack),
                Optional.empty());
        String subject = contents.isConstraint() ? "left side" : "sum";
        Captions captions = new Captions(
                "Solutions whose " + subject + " is " + (rising ? "at most" : "at least") + " the threshold",
                contents.file() + ": " + report.file().description()
                        + (report.size().isPresent()
                                ? ", exactly " + report.size().getAsInt() + " of them taken"
                                : ""),
                "Threshold",
                contents.traits().hasLiteralWeights() ? "Weighted count" : "Count",
                "your threshold",
                notes(),
                CurvePlots.text(terminal -> report.printText(terminal.out())),
                Wording.confidence(engine.accuracy()));
        return new CurvePage(function, marks(written), captions).render(tracer);
    }

    private CountedSum sum() {
        ItemVariables variables = report.file().variables();
        if (variables.arePlainItems()) {
            return CountedSum.of(report.file().contents().instance(), report.size());
        }
        IndependentSum sum = variables.sum();
        return CountedSum.of(
                sum,
                variables.hasUnlimitedItem()
                        ? SumSpan.upTo(sum, report.limits().most().orElseThrow())
                        : SumSpan.of(sum));
    }

    /** A range is drawn in the tail where it lies, since a logarithmic axis flattens the other. */
    private TailSide side(SumSpan span) {
        SumLimits limits = report.limits();
        boolean high = limits.least().isPresent()
                && limits.least().get().compareTo(span.mean()) > 0
                && !report.file().variables().hasUnlimitedItem();
        return limits.most().isEmpty() || high ? TailSide.AT_LEAST : TailSide.AT_MOST;
    }

    private List<Mark> marks(LinearMap written) {
        SumLimits limits = report.limits();
        Height count = Height.of(report.result().count());
        return Stream.concat(limits.least().stream(), limits.most().stream())
                .map(end -> written.apply(end).stripTrailingZeros())
                .distinct()
                .map(end -> limits.hasTwoEnds()
                        ? new Mark(end, Wording.plain(end), Optional.empty())
                        : new Mark(end, count.brief(), Optional.of(count)))
                .toList();
    }

    private List<String> notes() {
        if (!report.limits().hasTwoEnds()) {
            return List.of();
        }
        return List.of("Your count, " + Height.of(report.result().count()).brief() + ", is how much the curve "
                + (report.limits().isEquality()
                        ? "jumps at the marked threshold."
                        : "changes over the marked range, with its jumps at both ends."));
    }
}
