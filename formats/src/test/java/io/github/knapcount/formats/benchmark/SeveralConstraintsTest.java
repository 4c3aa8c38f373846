package io.github.knapcount.formats.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.formats.InstanceFiles;
import io.github.knapcount.formats.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralConstraintsTest {
    private static final String INSTANCE = "4 2 0/10 20 30 40/1 2 3 4/5 6 7 8/6 15/";

    @ParameterizedTest
    @ValueSource(
            strings = {
                INSTANCE,
                "1/" + INSTANCE,
                "2/" + INSTANCE + INSTANCE,
                "1/3 2 0/10 20 30/1 2 3/5 6 7/4 12/",
                "2 4/10 20 30 40/6 15/1 2 3 4/5 6 7 8//70/",
                "4 2/6 15/10 1 5/20 2 6/30 3 7/40 4 8/"
            })
    void namesTheCause(String lines) {
        assertThatThrownBy(() -> read(lines)).hasMessageContaining("several constraints");
    }

    @Test
    void namesItInALongFile() {
        assertThatThrownBy(() -> read("5000 30 0/" + "100 200 300 400 500/".repeat(31_006)))
                .hasMessageContaining("several constraints");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2/1 2/3 4/5 6/7 8/", "3 10/1 2/3 4/", "3 2 1/1 2 3/4 5 6/"})
    void leavesOtherRefusalsAlone(String lines) {
        assertThatThrownBy(() -> read(lines)).hasMessageNotContaining("several constraints");
    }

    private static void read(String lines) throws IOException {
        InstanceFiles.read(
                "f", new ByteArrayInputStream(lines.replace('/', '\n').getBytes(UTF_8)), ReadOptions.defaults());
    }
}
