package io.github.knapcount.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.knapcount.testkit.seed.Seeds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares {@code tail}, {@code count} and {@code sample} with a list of all sums. Values are in tenths. */
class VariableCommandsTest {
    @ParameterizedTest
    @ValueSource(strings = {"items", "common", "chances", "groups", "loaded", "matrix", "up-to", "stock"})
    void tailsAndQuantilesMatchBruteForce(String kind) {
        Random random = new Random(Seeds.of(1));
        for (int round = 0; round < 3; round++) {
            Model model = new Model(kind, random);
            long x = model.someSum(random);
            String thresholds = tenths(x - 1) + "," + tenths(x) + "," + tenths(x + 1);
            for (String side : List.of("at-most", "below", "at-least", "above")) {
                List<String[]> rows = model.csv("--" + side + " " + thresholds + " --epsilon 1e-6");
                assertThat(rows).hasSize(3);
                for (int i = 0; i < 3; i++) {
                    long t = x - 1 + i;
                    BigDecimal truth = model.probability(sum -> switch (side) {
                        case "at-most" -> sum <= t;
                        case "below" -> sum < t;
                        case "at-least" -> sum >= t;
                        default -> sum > t;
                    });
                    assertThat(truth)
                            .as("%s %s %s", model.text, side, t)
                            .isBetween(new BigDecimal(rows.get(i)[4]), new BigDecimal(rows.get(i)[5]))
                            .isCloseTo(new BigDecimal(rows.get(i)[3]), within(truth.movePointLeft(6)));
                }
            }
            BigDecimal level = new BigDecimal("0.7312345");
            long quantile = model.masses.keySet().stream()
                    .filter(t -> model.probability(sum -> sum <= t).compareTo(level) >= 0)
                    .findFirst()
                    .orElseThrow();
            String[] row = model.csv("--quantile 73.12345% --epsilon 1e-6").get(0);
            assertThat(tenths(quantile)).isBetween(new BigDecimal(row[2]), new BigDecimal(row[3]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"items", "groups", "matrix", "up-to", "stock"})
    void countsMatchBruteForce(String kind) {
        Random random = new Random(Seeds.of(2));
        for (int round = 0; round < 2; round++) {
            Model model = new Model(kind, random);
            long x = model.someSum(random);
            long y = Math.max(x + 1, model.someSum(random));
            for (long t : new long[] {x - 1, x, x + 1}) {
                model.assertCount("--capacity " + tenths(t), sum -> sum <= t);
                model.assertCount("--at-least " + tenths(t), sum -> sum >= t);
                model.assertCount("--equal --capacity " + tenths(t), sum -> sum == t);
                model.assertCount("--at-least " + tenths(t) + " --capacity " + tenths(y), sum -> sum >= t && sum <= y);
            }
            model.assertCount("--equal --tolerance 0.1 --capacity " + tenths(x), sum -> Math.abs(sum - x) <= 1);
            model.assertCount("--tolerance 0.1 --at-least " + tenths(x + 1), sum -> sum >= x);
        }
    }

    @Test
    void constraintsWithWeightsAndTwoBoundsMatchBruteForce() {
        Random random = new Random(Seeds.of(3));
        for (int round = 0; round < 12; round++) {
            Model model = new Model("none", random);
            StringBuilder file = new StringBuilder();
            StringBuilder first = new StringBuilder();
            StringBuilder second = new StringBuilder();
            int factor = round % 3 == 0 ? 2 : -1;
            for (int variable = 1; variable <= 6; variable++) {
                long coefficient = (1 + random.nextInt(9)) * (random.nextBoolean() ? 1L : -1L);
                first.append(" %+d x%d".formatted(coefficient, variable));
                second.append(" %+d x%d".formatted(factor * coefficient, variable));
                long yes = 1L + random.nextInt(9);
                long no = variable % 3 == 0 ? 1L + random.nextInt(30) : 10 - yes;
                file.append(variable % 3 == 1 ? "" : "* w -" + variable + " " + tenths(no) + "\n");
                file.append(variable % 3 == 2 ? "" : "* w " + variable + " " + tenths(yes) + "\n");
                model.add(List.of(0L, coefficient), List.of(tenths(no), tenths(yes)), 1);
            }
            long one = model.someSum(random);
            long other = model.someSum(random);
            long low = Math.min(one, other);
            long high = round % 4 == 3 ? low : Math.max(one, other);
            file.append(
                    first + " >= " + low + ";\n" + second + (factor > 0 ? " < " : " > ") + factor * (high + 1) + ";");
            BigDecimal truth = model.mass(sum -> sum >= low && sum <= high);
            assertThat(count(file.toString(), "--epsilon 1e-6"))
                    .as("%s", file)
                    .isCloseTo(truth, within(truth.movePointLeft(6)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w,p~1,0~2,1~4,1e-300     | tail --probability-column p --at-least 6      | e-300
            w,p~1,0~2,1~4,1e-300     | tail --probability-column p --at-least 7 --json | "p" : "0"
            w;p~1;0,5~2;12,5 %       | tail --probability-column p --at-least 3      | 0.06250000000
            100,1/4~200,25%          | tail --probability-column 2 --above 50%       | 0.2500000000
            g,v,p~a,1,.33~a,2,.33~a,3,.33 | tail --group-column g --probability-column p --below 2 | 0.3333333333
            g,v,p~a,1,.33~a,2,.33~a,3,.33 | tail --group-column g --probability-column p --below 2 | sum to 0.99, and were divided
            n,w,p~a,1,.5~b,2,.5~c,6,.5~Mean,3,.9 | tail --probability-column p --totals skip --above 8 | 0.1250000000
            5                        | tail --probability 1% --quantile 0.99 --output csv | 0.99,exact,0,0
            w,k~1,1000000000         | tail --repeat-column k --probability 1e-300 --at-least 1e9 | e-30000000000
            g,v~a,1~A,2              | count --group-column g --capacity 9           | were read as two groups
            w,k~1,0~2,2              | count --repeat-column k --capacity 2          | Count      3
            a,b,c,k~0,0,0,1000000000 | count --matrix --repeat-column k --capacity 0 | e+477121254
            1,2~3,4,5~7              | count --matrix --ragged --header no --capacity 12 | Count      3
            ,A,B~0,5,6~1,7,9         | count --matrix --capacity 13                  | Count      2
            A,B,Total~5,6,11~7,9,16  | count --matrix --totals skip --capacity 99    | Count      4
            A,B~5,NA~7,9             | count --matrix --missing skip --capacity 99   | Count      2
            1~5~10~25~50             | count --up-to unlimited --capacity 100 --equal | Count      292
            w,u~2,unlimited~-1,1     | count --up-to-column u --capacity 5           | Count      7
            * w a 2~* w ~a 3~+1 a +1 b >= 1; | count --output mc                     | c s type wmc
            A,B~5,6~7,9              | sample --matrix --at-least 15                 | 1:2 2:2
            A,B~5,6~7,9              | sample --matrix --at-least 15 --names         | 1:B,2:B
            g,n,v~a,x,1~b,y,5~a,z,3  | sample --group-column g --at-least 8 --names  | b:y,a:z
            w,u~2,3~-1,4             | sample --up-to-column u --capacity -4         | 2*4
            w,k~2,0~1,4              | sample --repeat-column k --at-least 4 --json  | [{"item" : 2, "times" : 4}]
            """)
    void answers(String file, String command, String expected) {
        String text = file.replace("~", "\n").replace(" \na", " ~a");
        assertThat(run(text, command, 0).out.toString()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            w,p~1,0.5~2,1.5          | tail --probability-column p --above 1  | line 3: '1.5' is not a probability
            w,p~1,0.5~2,-1%          | tail --probability-column p --above 1  | line 3: '-1%' is not a probability
            w,p~1,1/0                | tail --probability-column p --above 1  | line 2: '1/0' is not a probability
            w,p~1,1e-301             | tail --probability-column p --above 1  | line 2: '1e-301' is nearer
            w,p~1,0.5~2,             | tail --probability-column p --above 1  | line 3: expected a probability
            w,p %~1,0.5              | tail --probability-column 2 --above 1  | line 2: '0.5' has no % sign
            w,p~1,0.5                | tail --probability-column p --column p --above 1 | two flags name 'p'
            g,v,p~a,1,1~b,1,.5~b,2,.4 | tail --group-column g --probability-column p --above 1 | line 3: the probabilities of the group 'b' sum to 0.9
            g,v,p~a,1,.5~a,2,.499    | tail --group-column g --probability-column p --above 1 | sum to 0.999
            g,v,p~a,1,1/2~a,2,499/1000 | tail --group-column g --probability-column p --above 1 | sum to 0.999
            g,v~a,1~,2               | count --group-column g --capacity 1    | line 3: this row has no group
            g,v,k~a,1,2~a,2,3        | count --group-column g --repeat-column k --capacity 1 | line 3: the group 'a' has 3 repeats
            w,k~1,1000000001         | count --repeat-column k --capacity 1   | line 2: '1000000001' is not allowed
            w,u~1,2.5                | count --up-to-column u --capacity 1    | line 2: '2.5' is not allowed
            3~~0~4                   | count --up-to unlimited --capacity 9   | line 3: an item that may be taken any
            w,u~3,1~-2,unlimited     | count --up-to-column u --capacity 9    | line 3: an item that may be taken any
            3                        | count --up-to unlimited --at-least 9   | give --capacity too
            3                        | tail --up-to unlimited --above 9       | give it a bound
            3                        | count --up-to 2 --capacity 50%         | give the sum as a number
            3                        | count --at-least 5 --capacity 4        | is above the capacity
            3                        | count --at-least 5 --equal             | contradicts
            3                        | count --matrix --group-column g        | contradicts
            3                        | count --matrix --up-to 2               | contradicts
            3                        | tail --up-to 2 --probability 1/3 --above 1 | contradicts
            3                        | tail --above 1 --quantile 0.5          | contradicts
            3                        | tail                                   | needs a question
            3                        | tail --quantile 99                     | out of range
            3                        | tail --above 1,000                     | comma inside a number
            3                        | sample --at-least 4                    | nothing to sample
            3                        | sample --at-least 1 --capacity 4       | range
            A,B~5,6~7,8,9            | count --matrix --capacity 9            | line 3: this row has 3 cells
            A,B,k~5,6,1~7,8,9,2      | count --matrix --ragged --repeat-column k --capacity 9 | pad the rows
            A,B~5,-inf~7,-inf        | count --matrix --capacity 9            | line 2: expected a weight
            pos,A,B~1,5,6~2,7,9      | count --matrix --capacity 9            | --name-column 1
            A,1,2~C,3,4~G,5,6~T,7,8  | tail --matrix --above 9                | four bases
            1 x1 >= 1;~1 x2 >= 1;    | count                                  | line 2: a second constraint
            * w 1 -0.5~1 x1 >= 1;    | count                                  | line 1: the weight '-0.5'
            * w 1 1~1 x1 >= 1;       | count                                  | line 1: this weight leaves
            * w 2 0.5~1 x1 >= 1;     | count                                  | line 1: 'x2' has a weight
            * w 1 .5~* w 1 .6~1 x1 >= 1; | count                              | line 2: this literal has another
            * p weight 1 0.5 0~1 x1 >= 1; | count                             | line 1: literal weights
            1 x1 >= 1;               | tail --above 0                         | is a constraint
            """)
    void refuses(String file, String command, String cause) {
        assertThat(run(file.replace("~", "\n"), command, 2).err.toString()).contains(cause);
    }

    /** The three counts are binomial with a deviation below 23, so a false alarm has a chance below 1e-6. */
    @Test
    void samplesFollowTheLiteralWeights() {
        Map<String, Long> seen = run("* w 1 0.75\n* w 2 0.5\n+1 x1 +1 x2 >= 1;", "sample --samples 2100 --seed 1", 0)
                .out
                .toString()
                .lines()
                .collect(Collectors.groupingBy(line -> line, Collectors.counting()));
        assertThat(seen).containsOnlyKeys("1", "2", "1 2");
        Map.of("1", 900L, "2", 300L, "1 2", 900L)
                .forEach((sample, expected) -> assertThat(seen.get(sample)).isCloseTo(expected, within(120L)));
    }

    private static BigDecimal tenths(long value) {
        return BigDecimal.valueOf(value, 1);
    }

    private static BigDecimal count(String file, String flags) {
        String json = run(file, "count --json " + flags, 0).out.toString();
        return new BigDecimal(json.replaceAll("(?s).*\"count\" : \"([^\"]*)\".*", "$1"));
    }

    private static CapturedTerminal run(String file, String command, int status) {
        CapturedTerminal shell = new CapturedTerminal(file + "\n", false);
        assertThat(shell.run(command.strip() + " -"))
                .as("%s%n%s", file, shell.err)
                .isEqualTo(status);
        return shell;
    }

    /** A random file of one kind, with the mass of each of its sums. */
    private static final class Model {
        final String text;
        final String flags;
        Map<Long, BigDecimal> masses = new TreeMap<>(Map.of(0L, BigDecimal.ONE));

        Model(String kind, Random random) {
            List<String> rows = new ArrayList<>();
            for (int variable = 0; variable < 4 && !kind.equals("none"); variable++) {
                addVariable(kind, "g" + variable, random, rows);
            }
            Collections.shuffle(rows, random);
            text = (kind.equals("matrix") ? "a,b,c,k\n" : "group,value,p,k\n") + String.join("\n", rows);
            flags = switch (kind) {
                case "common" -> "--column value --probability 3/10";
                case "chances" -> "--probability-column p --repeat-column k";
                case "groups" -> "--column value --group-column group --repeat-column k";
                case "loaded" -> "--group-column group --probability-column p --repeat-column k";
                case "matrix" -> "--matrix --row-names no --repeat-column k";
                case "up-to" -> "--column value --up-to 3 --repeat-column k";
                case "stock" -> "--column value --up-to-column k";
                default -> "--column value";
            };
        }

        private void addVariable(String kind, String name, Random random, List<String> rows) {
            List<Long> values = random.longs(3, -90, 200).boxed().toList();
            long weight = values.get(0);
            int k = random.nextInt(4);
            // Nineteen digits are beyond whole masses, and two are not.
            BigDecimal p = random.nextInt(6) == 0
                    ? BigDecimal.valueOf(random.nextLong(1, 1L << 62), 19)
                    : BigDecimal.valueOf(random.nextInt(50), 2);
            List<BigDecimal> loaded = List.of(p, tenths(5), tenths(5).subtract(p));
            switch (kind) {
                case "common" -> add(List.of(0L, weight), List.of(tenths(7), tenths(3)), 1);
                case "chances" -> add(List.of(0L, weight), List.of(BigDecimal.ONE.subtract(p), p), k);
                case "loaded" -> add(values, loaded, k);
                case "groups", "matrix" -> addEven(values, k);
                case "up-to" -> addEven(multiples(weight, 3), k);
                case "stock" -> addEven(multiples(weight, k), 1);
                default -> addEven(multiples(weight, 1), 1);
            }
            if (kind.equals("matrix")) {
                rows.add(values.stream().map(value -> tenths(value) + ",").collect(Collectors.joining()) + k);
                return;
            }
            for (int i = 0; i < (kind.equals("groups") || kind.equals("loaded") ? 3 : 1); i++) {
                rows.add(name + "," + tenths(values.get(i)) + "," + loaded.get(i) + "," + k);
            }
        }

        private static List<Long> multiples(long weight, int bound) {
            return LongStream.rangeClosed(0, bound)
                    .mapToObj(times -> times * weight)
                    .toList();
        }

        private void addEven(List<Long> values, int copies) {
            add(values, Collections.nCopies(values.size(), BigDecimal.ONE), copies);
        }

        void add(List<Long> values, List<BigDecimal> own, int copies) {
            for (int copy = 0; copy < copies; copy++) {
                Map<Long, BigDecimal> next = new TreeMap<>();
                masses.forEach((sum, mass) -> {
                    for (int i = 0; i < values.size(); i++) {
                        next.merge(sum + values.get(i), mass.multiply(own.get(i)), BigDecimal::add);
                    }
                });
                masses = next;
            }
        }

        long someSum(Random random) {
            return List.copyOf(masses.keySet()).get(random.nextInt(masses.size()));
        }

        BigDecimal mass(LongPredicate admits) {
            return masses.entrySet().stream()
                    .filter(entry -> admits.test(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        BigDecimal probability(LongPredicate admits) {
            return mass(admits).divide(mass(sum -> true), MathContext.DECIMAL128);
        }

        List<String[]> csv(String question) {
            return run(text, "tail --output csv " + flags + " " + question, 0)
                    .out
                    .toString()
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        }

        void assertCount(String question, LongPredicate admits) {
            assertThat(count(text, flags + " " + question))
                    .as("%s %s", text, question)
                    .isEqualByComparingTo(mass(admits));
        }
    }
}
