package io.github.knapcount.algorithm.spectral;

/** Consecutive values χ_k from k = {@code first} on, each with a bound on its absolute error. */
final class Terms {
    final long first;
    final double[] re;
    final double[] im;
    final double[] error;

    Terms(long first, int count) {
        this.first = first;
        re = new double[count];
        im = new double[count];
        error = new double[count];
    }

    /** Returns χ_0, which is 1. */
    static Terms zeroth() {
        Terms one = new Terms(0, 1);
        one.re[0] = 1;
        return one;
    }

    int count() {
        return re.length;
    }

    /** Adds {@code size · e^(-iφ)} to each of some numbers, where the phase φ starts and steps as given, in 2^-64 turns. */
    static void addTurning(double size, long start, long step, double[] re, double[] im) {
        double stepRe = Math.cos(Period.radians(step));
        double stepIm = -Math.sin(Period.radians(step));
        double turnRe = size * (start == step ? stepRe : Math.cos(Period.radians(start)));
        double turnIm = size * (start == step ? stepIm : -Math.sin(Period.radians(start)));
        for (int j = 0; j < re.length; j++) {
            re[j] += turnRe;
            im[j] += turnIm;
            double turned = turnRe * stepRe - turnIm * stepIm;
            turnIm = turnRe * stepIm + turnIm * stepRe;
            turnRe = turned;
        }
    }

    /** Multiplies each value by a power of its factor, by repeated squaring. The factors are overwritten. */
    void multiply(double[] factorRe, double[] factorIm, long power) {
        for (long left = power; ; ) {
            if ((left & 1) != 0) {
                multiply(re, im, factorRe, factorIm);
            }
            if ((left >>= 1) == 0) {
                return;
            }
            multiply(factorRe, factorIm, factorRe, factorIm);
        }
    }

    private static void multiply(double[] re, double[] im, double[] factorRe, double[] factorIm) {
        for (int j = 0; j < re.length; j++) {
            double product = re[j] * factorRe[j] - im[j] * factorIm[j];
            im[j] = re[j] * factorIm[j] + im[j] * factorRe[j];
            re[j] = product;
        }
    }
}
