package io.github.knapcount.formats.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalParserTest {
    @Test
    void agreesWithTheJdkOnRandomText() {
        Random random = new Random(Seeds.of(1));
        String alphabet = "0123456789".repeat(4) + "000999..-+eE";
        int numbers = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder letters = new StringBuilder();
            for (int i = random.nextInt(45); i > 0; i--) {
                letters.append(alphabet.charAt(random.nextInt(alphabet.length())));
            }
            String text = letters.toString();
            if (text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?0*\\d{1,4})?")) {
                assertThat(DecimalParser.parse(text)).as(text).isEqualTo(new BigDecimal(text));
                numbers++;
            } else {
                assertThatThrownBy(() -> DecimalParser.parse(text), text).isInstanceOf(NumberFormatException.class);
            }
        }
        assertThat(numbers).isGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9223372036854775807",
                "-9223372036854775808",
                "18446744073709551616",
                "-0000000000000000000000",
                "1e9999"
            })
    void isExactAtTheEdges(String text) {
        assertThat(DecimalParser.parse(text)).isEqualTo(new BigDecimal(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999", "0e10000", "1e99999999999999999999"})
    void refusesAnAbsurdExponent(String text) {
        assertThatThrownBy(() -> DecimalParser.parse(text)).hasMessageContaining("exponent");
    }
}
