import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.CountResult;
import io.github.knapcount.api.Instance;
import io.github.knapcount.api.PValue;
import io.github.knapcount.api.PairedTest;
import io.github.knapcount.api.VotingPower;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A program that is compiled against the baseline and run on a later build, with a plugin of every released kind. */
public final class OldClient {
    /** Every number below 1024 is the weight of exactly one subset. */
    private static final long[] POWERS_OF_TWO =
            LongStream.range(0, 10).map(power -> 1L << power).toArray();

    private OldClient() {}

    /** Takes the plugin's jar. */
    public static void main(String[] arguments) {
        try (Knapcount knapcount = Knapcount.builder().seed(1).build()) {
            Instance instance = Instance.of(POWERS_OF_TWO, 700);
            expect("count", 701L, exact(knapcount.count(instance).count()));
            expect("countEqual", 1L, exact(knapcount.countEqual(instance).count()));
            checkSample(knapcount);
            checkPower(knapcount);
            checkPValue(knapcount);
        }
        checkAlgorithmAndProduct(Path.of(arguments[0]));
        checkConvolutionAndLeaf(Path.of(arguments[0]));
        System.out.println("old programs: the client and the four plugins give the right answers");
    }

    private static void checkSample(Knapcount knapcount) {
        Set<Long> weights = new HashSet<>();
        knapcount.sample(
                Instance.of(POWERS_OF_TWO, 4),
                500,
                items -> weights.add(
                        Arrays.stream(items).mapToLong(i -> POWERS_OF_TWO[i]).sum()));
        expect("the weights of the samples", Set.of(0L, 1L, 2L, 3L, 4L), weights);
    }

    /** In the Council of 1958, Luxembourg's one vote never mattered. */
    private static void checkPower(Knapcount knapcount) {
        VotingPower power = knapcount.power(Instance.of(new long[] {4, 4, 4, 2, 2, 1}, 12));
        List<Long> swings = IntStream.range(0, power.voters())
                .mapToObj(voter -> exact(power.swings(voter)))
                .toList();
        expect("the swings", List.of(10L, 10L, 10L, 6L, 6L, 0L), swings);
    }

    /** Of the 32 sign patterns, only the two of one sign are as extreme. */
    private static void checkPValue(Knapcount knapcount) {
        PValue p = knapcount.pValue(PairedTest.of(
                LongStream.rangeClosed(1, 5).mapToObj(BigDecimal::valueOf).toList()));
        expect("the p-value", 2.0 / 32, p.estimate().doubleValue());
    }

    private static void checkAlgorithmAndProduct(Path plugin) {
        try (Knapcount knapcount = Knapcount.builder().plugins(plugin).build()) {
            CountResult result = knapcount.count(Instance.of(POWERS_OF_TWO, 700));
            expect("the choice of auto", "old-polynomial", result.algorithm());
            expect("the product", "old-schoolbook", result.details().get("product"));
            expect("the plugin's count", 701L, exact(result.count()));
        }
    }

    /** Any 30 of these 61 weights fit and no 31 do: 2^60 subsets. */
    private static void checkConvolutionAndLeaf(Path plugin) {
        Instance instance =
                Instance.of(LongStream.rangeClosed(1_000_001, 1_000_061).toArray(), 30_500_000);
        try (Knapcount knapcount = Knapcount.builder()
                .plugins(plugin)
                .algorithm("feng-jin")
                .convolution("karatsuba")
                .leaf("enumerate")
                .option("karatsuba.cutoff", "8")
                .epsilon(0.2)
                .delta(1e-6)
                .seed(1)
                .build()) {
            CountResult result = knapcount.count(instance);
            expect("the convolution", "karatsuba", result.details().get("convolution"));
            expect("the leaf sampler", "enumerate", result.details().get("leaf"));
            Count count = result.count();
            boolean holdsTruth = count.lower().doubleValue() <= 0x1p60
                    && 0x1p60 <= count.upper().doubleValue();
            expect("whether " + count + " is a narrow interval around 2^60", true, holdsTruth && count.isWithin(0.2));
        }
    }

    private static long exact(Count count) {
        return count.exact().orElseThrow().longValueExact();
    }

    private static void expect(String subject, Object truth, Object answer) {
        if (!truth.equals(answer)) {
            throw new AssertionError(subject + " should be " + truth + ", but is " + answer);
        }
    }
}
