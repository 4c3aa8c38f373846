package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.knapcount.cli.ManualExample.Language;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of the manual must itself notice a wrong or forgotten example. */
class ManualPageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "```sh\n./knapcount count a.txt\n```",
                "```\n$ knapcount count a.txt\n```",
                "```text\nknapcount count examples/a.txt\n```",
                "```console\n./knapcount count a.txt\n```",
                "```py\nprint(1)\n```",
                "```output\n1\n```",
                "    ./knapcount count a.txt",
                "<pre>./knapcount count a.txt</pre>",
                "Run `JAVA_OPTS=-Xmx1g ./knapcount count a.txt`."
            })
    void noticesAnExampleThatWouldNotBeRun(String markdown) {
        assertThat(ManualPage.of(markdown).unchecked).hasSize(1);
    }

    @Test
    void findsEachKindOfExample() {
        ManualPage page = ManualPage.of("""
                Try `./knapcount plugins`, or `knapcount count FILE`.

                ```sh
                mvn verify
                ```

                - In a list:

                  ```console
                  $ echo \\
                    1
                  1
                  $ true
                  ```

                ```java
                int two = 2; // no output
                System.out.println(two); // 2
                ```

                ```python
                x = 3
                ```

                ```python
                print(x)
                ```

                ```output
                3
                ```
                """);
        assertThat(page.unchecked).isEmpty();
        assertThat(page.examples)
                .containsExactly(
                        new ManualExample(Language.CONSOLE, "./knapcount plugins", List.of("...")),
                        new ManualExample(Language.CONSOLE, "echo \\\n  1", List.of("1")),
                        new ManualExample(Language.CONSOLE, "true", List.of()),
                        new ManualExample(
                                Language.JAVA,
                                "int two = 2; // no output\nSystem.out.println(two); // 2\n",
                                List.of("2")),
                        new ManualExample(Language.PYTHON, "x = 3\nprint(x)\n", List.of("3")));
    }

    @ParameterizedTest
    @CsvSource({
        "a|b, a|b, true",
        "a|b, a|c, false",
        "a, a|b, false",
        "a|..., a, true",
        "a|..., a|b|c, true",
        "...|c, a|b|c, true",
        "...|c, a|bc, false",
        "a|...|c, a|c|b, false",
        "1.5, 125, false"
    })
    void comparesWholeLines(String shown, String output, boolean matches) {
        ManualExample example = new ManualExample(Language.CONSOLE, "", List.of(shown.split("\\|", -1)));
        assertThat(example.shows(output.replace('|', '\n'))).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({"..., 0, true", "..., 2, false", "knapcount: no, 2, true", "knapcount: no, 1, false"})
    void allowsOnlyAFailureThatThePageShows(String shown, int status, boolean allowed) {
        assertThat(new ManualExample(Language.CONSOLE, "", List.of(shown)).allows(status))
                .isEqualTo(allowed);
    }
}
