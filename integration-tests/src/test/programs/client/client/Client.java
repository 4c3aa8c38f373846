package client;

import io.github.knapcount.Knapcount;
import io.github.knapcount.api.Count;
import io.github.knapcount.api.Instance;
import java.util.stream.LongStream;

/** A user of the library. */
public final class Client {
    /** Returns the guarantee and the logarithms of the bounds. */
    public static String count(String convolution) {
        Instance instance = Instance.of(LongStream.range(1000, 1150).toArray(), 40_000);
        try (Knapcount knapcount = Knapcount.builder()
                .algorithm("feng-jin")
                .convolution(convolution)
                .epsilon(0.2)
                .delta(0.001)
                .seed(1)
                .build()) {
            Count count = knapcount.count(instance).count();
            return count.guarantee() + " " + count.log10Lower() + " " + count.log10Upper();
        }
    }

    public static void main(String[] arguments) {
        System.out.println(count(arguments[0]));
    }
}
