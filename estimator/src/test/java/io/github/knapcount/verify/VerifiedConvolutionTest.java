package io.github.knapcount.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.api.PluginException;
import io.github.knapcount.convolution.Convolution;
import io.github.knapcount.spi.Context;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.HardTables;
import io.github.knapcount.testkit.TestContext;
import java.util.Collection;
import org.junit.jupiter.api.Test;

class VerifiedConvolutionTest {
    private static final int LENGTH = 399;

    private final TestContext context = new TestContext();
    private final Collection<CountTable> shapes = HardTables.of(200);
    private final Convolution direct = context.component(Convolution.class, "direct");

    @Test
    void acceptsRightTablesOfEveryShapeAtTheTightestTolerance() {
        for (CountTable f : shapes) {
            for (CountTable g : shapes) {
                for (int length : new int[] {1, 150, LENGTH}) {
                    CountTable right = direct.convolve(f, g, length, Convolution.MIN_TOLERANCE, context);
                    assertThat(verify(right, f, g, length)).isSameAs(right);
                }
            }
        }
    }

    @Test
    void catchesALostLowTailALastCellSlightlyOffAndAWrongLength() {
        for (CountTable f : shapes) {
            CountTable right = direct.convolve(f, f, LENGTH, Convolution.MIN_TOLERANCE, context);
            long[] cells = new long[LENGTH];
            right.copyPacked(0, cells, 0, LENGTH);
            int low = 0;
            while (low < LENGTH - 1 && cells[low] == 0) {
                low++;
            }
            // 128 units in the last place are at least four times the tolerance.
            assertCaught(changed(cells, LENGTH - 1, cells[LENGTH - 1] + 128), f);
            assertCaught(
                    CountTable.builder(LENGTH - 1)
                            .setPacked(0, cells, 0, LENGTH - 1)
                            .build(),
                    f);
            if (cells[low] != 0) {
                assertCaught(changed(cells, low, 0), f);
            }
        }
    }

    private static CountTable changed(long[] cells, int index, long packed) {
        return CountTable.builder(LENGTH)
                .setPacked(0, cells, 0, LENGTH)
                .setPacked(index, packed)
                .build();
    }

    private void assertCaught(CountTable wrong, CountTable f) {
        assertThatThrownBy(() -> verify(wrong, f, f, LENGTH))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("the suspect broke its contract");
    }

    private CountTable verify(CountTable answer, CountTable f, CountTable g, int length) {
        return Verified.wrap(Convolution.class, new Fixed(answer), "the suspect")
                .convolve(f, g, length, Convolution.MIN_TOLERANCE, context);
    }

    private record Fixed(CountTable answer) implements Convolution {
        @Override
        public String name() {
            return "fixed";
        }

        @Override
        public CountTable convolve(CountTable f, CountTable g, int length, double tolerance, Context context) {
            return answer;
        }
    }
}
