package client;

import io.github.knapcount.convolution.Convolution;
import java.util.ServiceLoader;

/** Prints each backend with its version. */
public final class Versions {
    public static void main(String[] arguments) {
        for (Convolution backend : ServiceLoader.load(Convolution.class)) {
            System.out.println(backend.name() + " " + backend.version());
        }
    }
}
