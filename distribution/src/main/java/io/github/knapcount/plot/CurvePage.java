package io.github.knapcount.plot;

import io.github.knapcount.plot.Drawing.Look;
import io.github.knapcount.report.OfflinePage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeSet;

/** The page of a count or a probability against a threshold. */
public record CurvePage(TailFunction function, List<Mark> marks, Captions captions) {
    /** A mark further from the grid than this many times its width would leave no room for the curve. */
    private static final BigDecimal FARTHEST_MARK = BigDecimal.valueOf(2);

    /** Each unanswered mark costs a point, and the grid needs its share of the time. */
    private static final int MOST_URGENT = 8;

    /** One of the user's thresholds, with the user's answer if that belongs to this threshold alone. */
    public record Mark(BigDecimal threshold, String label, Optional<Height> answer) {}

    /**
     * The page's words.
     *
     * @param subject says what was read
     * @param marks what the legend calls the marked thresholds
     * @param answer what the command prints
     * @param confidence the probability with which a probabilistic interval holds, as a percentage
     */
    public record Captions(
            String title,
            String subject,
            String xName,
            String yName,
            String marks,
            List<String> notes,
            String answer,
            String confidence) {}

    /** Computes the points and returns the page. */
    public String render(CurveTracer tracer) {
        List<BigDecimal> grid =
                ThresholdGrid.of(function, marks.stream().map(Mark::threshold).toList());
        BigDecimal first = grid.get(0);
        BigDecimal last = grid.get(grid.size() - 1);
        BigDecimal reach = last.subtract(first).multiply(FARTHEST_MARK);
        List<Mark> near = new ArrayList<>();
        List<String> notes = new ArrayList<>(captions.notes());
        for (Mark mark : marks) {
            if (mark.threshold.compareTo(first.subtract(reach)) >= 0
                    && mark.threshold.compareTo(last.add(reach)) <= 0) {
                near.add(mark);
            } else {
                notes.add("The threshold " + Axis.label(mark.threshold) + " lies far outside the chart.");
            }
        }
        List<BigDecimal> urgent = near.stream()
                .filter(mark -> mark.answer.isEmpty())
                .map(Mark::threshold)
                .limit(MOST_URGENT)
                .toList();
        NavigableMap<BigDecimal, Height> heights = tracer.trace(function, urgent, grid);
        List<ProvenStep> band = ProvenStep.between(heights, function.rising());
        explain(heights, band, grid, notes);

        TreeSet<BigDecimal> shown = new TreeSet<>(List.of(first, last));
        near.forEach(mark -> shown.add(mark.threshold));
        OfflinePage page =
                draw(heights, band, near, shown.first(), shown.last()).page(captions.title, captions.subject, notes);
        if (!captions.answer.isEmpty()) {
            page.element("pre", captions.answer);
        }
        List<List<String>> rows = new ArrayList<>();
        heights.forEach((threshold, height) -> rows.add(List.of(
                Axis.label(threshold), height.interval(), height.guarantee().toString())));
        return Drawing.finish(page, List.of(captions.xName, captions.yName, "Guarantee"), rows);
    }

    private void explain(
            Map<BigDecimal, Height> heights, List<ProvenStep> band, List<BigDecimal> grid, List<String> notes) {
        if (!band.isEmpty()) {
            notes.add("The curve never " + (function.rising() ? "falls" : "rises")
                    + ", so between two proven points it certainly stays inside the band.");
        }
        if (!heights.values().stream().allMatch(Height::isProven)) {
            notes.add("A hollow point is probabilistic: each by itself is in its interval with probability at least "
                    + captions.confidence + ". The band does not rely on these points.");
        }
        long missing = grid.stream()
                .filter(threshold -> !heights.containsKey(threshold))
                .count();
        if (missing > 0) {
            notes.add("Left out because of the limits on time and memory: " + missing + " of " + grid.size()
                    + " points.");
        }
    }

    private Drawing draw(
            Map<BigDecimal, Height> heights, List<ProvenStep> band, List<Mark> near, BigDecimal from, BigDecimal to) {
        List<Height> all = new ArrayList<>(heights.values());
        near.forEach(mark -> mark.answer.ifPresent(all::add));
        List<Double> logarithms = new ArrayList<>();
        all.forEach(height -> Collections.addAll(
                logarithms, height.lower().log10(), height.upper().log10()));
        Drawing drawing = new Drawing(
                Axis.linear(captions.xName, from, to), Axis.logarithmic(captions.yName, logarithms), function.rising());
        for (ProvenStep step : band) {
            drawing.span(
                    Look.BAND,
                    "proven band",
                    Axis.share(step.from(), from, to),
                    step.lower().log10(),
                    Axis.share(step.to(), from, to),
                    step.upper().log10());
        }
        heights.forEach((threshold, height) -> {
            Look look = height.isProven() ? Look.PROVEN : Look.PROBABILISTIC;
            String legend = height.isProven() ? "proven point" : "probabilistic point";
            point(drawing, look, legend, Axis.share(threshold, from, to), height, "", Axis.label(threshold));
        });
        for (Mark mark : near) {
            double across = Axis.share(mark.threshold, from, to);
            drawing.threshold(captions.marks, across, mark.answer.isEmpty() ? mark.label : "");
            mark.answer.ifPresent(height -> point(
                    drawing,
                    Look.ANSWER,
                    height.isProven() ? "your answer" : "your answer (probabilistic)",
                    across,
                    height,
                    mark.label,
                    Axis.label(mark.threshold)));
        }
        return drawing;
    }

    private static void point(
            Drawing drawing, Look look, String legend, double across, Height height, String label, String where) {
        drawing.point(
                look,
                legend,
                across,
                height.lower().log10(),
                height.estimate().log10(),
                height.upper().log10(),
                label,
                "At " + where + "\n" + height.interval() + " (" + height.guarantee() + ")");
    }
}
