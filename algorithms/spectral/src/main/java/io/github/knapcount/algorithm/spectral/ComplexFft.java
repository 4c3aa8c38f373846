package io.github.knapcount.algorithm.spectral;

/**
 * The radix-2 transform X_k = Σ x_j e^(-2πijk/M). A certificate needs a proven error bound, which FFT libraries do not
 * state; this one is plain enough to have one.
 */
final class ComplexFft {
    private final int size;

    /** The roots of the stage with half-length h start at index h. */
    private final double[] cosines;

    private final double[] sines;

    ComplexFft(int size) {
        this.size = size;
        cosines = new double[size];
        sines = new double[size];
        for (int j = 0; j < size / 2; j++) {
            cosines[size / 2 + j] = Math.cos(2 * Math.PI * j / size);
            sines[size / 2 + j] = -Math.sin(2 * Math.PI * j / size);
        }
        for (int j = size / 2 - 1; j > 0; j--) {
            cosines[j] = cosines[2 * j];
            sines[j] = sines[2 * j];
        }
    }

    /**
     * Returns c such that each output errs by at most c · 2^-53 · Σ|x_j|. An input reaches an output along one path,
     * which at each stage meets a root, a complex product (√5 units) and a sum (1). A root's angle, below π, has 1.4
     * units, so with its sine and cosine the root errs by 1.4π + 2. That is under 10 a stage.
     */
    double errorUnits() {
        return 10.0 * Integer.numberOfTrailingZeros(size);
    }

    void transform(double[] re, double[] im) {
        reverseBits(re);
        reverseBits(im);
        for (int half = 1; half < size; half *= 2) {
            stage(re, im, half);
        }
    }

    private void stage(double[] re, double[] im, int half) {
        for (int pair = 0; pair < size / 2; pair++) {
            int root = pair & (half - 1);
            int low = 2 * pair - root;
            int high = low + half;
            double turnedRe = re[high] * cosines[half + root] - im[high] * sines[half + root];
            double turnedIm = re[high] * sines[half + root] + im[high] * cosines[half + root];
            re[high] = re[low] - turnedRe;
            im[high] = im[low] - turnedIm;
            re[low] += turnedRe;
            im[low] += turnedIm;
        }
    }

    private void reverseBits(double[] values) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int reversed = Integer.reverse(i) >>> shift;
            if (i < reversed) {
                double held = values[i];
                values[i] = values[reversed];
                values[reversed] = held;
            }
        }
    }
}
