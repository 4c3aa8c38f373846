package io.github.knapcount.convolution.fft.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.convolution.fft.tilted.TiltedFftConvolution;
import io.github.knapcount.spi.CountTable;
import io.github.knapcount.testkit.TestContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WithoutVectorApiTest {
    @Test
    void aJvmWithoutTheModuleSilentlyGetsTheSameResult() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Child.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output).endsWith("ScalarKernels " + Child.lastCell()).doesNotContain("Exception", "incubator");
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            System.out.print(Kernels.fastest().getClass().getSimpleName() + " " + lastCell());
        }

        static long lastCell() {
            CountTable.Builder cubes = CountTable.builder(500);
            for (int i = 0; i < 500; i++) {
                cubes.setPacked(i, CountTable.pack(1 + i * i * i, 0));
            }
            CountTable table = cubes.build();
            return new TiltedFftConvolution()
                    .convolve(table, table, 700, 1e-9, new TestContext())
                    .packed(699);
        }
    }
}
