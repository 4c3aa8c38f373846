package io.github.knapcount.convolution.fft.tilted;

/** The indices from {@code from} to {@code to - 1}. */
record Span(int from, int to) {
    int length() {
        return to - from;
    }
}
