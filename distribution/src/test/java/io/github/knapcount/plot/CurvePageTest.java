package io.github.knapcount.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.api.ResourceLimitException;
import io.github.knapcount.api.SumRange;
import io.github.knapcount.sums.SumSpan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Points that are refused, wide or probabilistic. */
class CurvePageTest {
    private static final SumSpan SPAN = SumSpan.ofSubsets(Instance.of(new long[] {1, 2}, 0));
    private static final TailFunction MIXED = new TailFunction(
            new CountedSum(SPAN, 2, (knapcount, range) -> mixed(range)),
            SPAN,
            true,
            SumRange::atMost,
            Optional.empty());

    @Test
    void theBandRestsOnProvenPointsAlone() {
        NavigableMap<BigDecimal, Height> heights = new TreeMap<>();
        heights.put(number(0), Height.of(bounds(4, 5)));
        heights.put(number(1), Height.of(bounds(1, 90)));
        heights.put(number(2), Height.of(Count.probabilistic(Magnitude.of(7), 0.01)));
        heights.put(number(3), Height.of(bounds(20, 21)));
        assertThat(ProvenStep.between(heights, true)).containsExactly(step(0, 1, 4, 21), step(1, 3, 4, 21));

        NavigableMap<BigDecimal, Height> mirrored = new TreeMap<>();
        heights.forEach((threshold, height) -> mirrored.put(threshold.negate(), height));
        assertThat(ProvenStep.between(mirrored, false)).containsExactly(step(-1, 0, 4, 21), step(-3, -1, 4, 21));
    }

    @Test
    void aRefusalLeavesItsBoundsOrAGap() {
        assertThat(render(Duration.ofHours(1)))
                .contains(
                        "<td>0</td><td>1</td><td>exact</td>",
                        "<td>1</td><td>1 to 3</td><td>certified</td>",
                        "<td>3</td><td>3.636 to 4.445</td><td>probabilistic</td>",
                        "A hollow point is probabilistic",
                        "1 of 4 points")
                .doesNotContain("<tr><td>2</td>");
    }

    @Test
    void withNoTimeLeftThePageSaysSo() {
        assertThat(render(Duration.ofSeconds(-1))).contains("4 of 4 points");
    }

    private static String render(Duration budget) {
        return new CurvePage(MIXED, List.of(), new CurvePage.Captions("", "", "x", "y", "", List.of(), "", "99%"))
                .render(new CurveTracer(Knapcount.builder(), 0.01, budget));
    }

    private static Count mixed(SumRange range) {
        return switch (range.highest(0).orElseThrow().intValueExact()) {
            case 0 -> Count.exactly(BigInteger.ONE);
            case 1 -> throw new ResourceLimitException(ResourceLimitException.Reason.TIMEOUT, "late", bounds(1, 3));
            case 2 -> throw new ResourceLimitException("too large");
            default -> Count.probabilistic(Magnitude.of(4), 0.1);
        };
    }

    private static Count bounds(double lower, double upper) {
        return Count.certified(Magnitude.of(lower), Magnitude.of(upper));
    }

    private static ProvenStep step(int from, int to, double lower, double upper) {
        return new ProvenStep(number(from), number(to), Magnitude.of(lower), Magnitude.of(upper));
    }

    private static BigDecimal number(int value) {
        return BigDecimal.valueOf(value);
    }
}
