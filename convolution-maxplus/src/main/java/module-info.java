/** The maxplus backend: bounded monotone (max,+) convolution. */
module io.github.knapcount.convolution.maxplus {
    requires static org.jspecify;
    requires transitive io.github.knapcount.convolution;
}
