package io.github.knapcount.algorithm.spectral;

import io.github.knapcount.numerics.Outward;

/**
 * What one series proves about μ: it lies from {@code estimate - radius - slack - alias} to
 * {@code estimate + radius + slack}.
 *
 * @param radius the kernel's part of the width, which shrinks as the degree grows
 * @param slack the skipped terms, the shortcuts and floating-point error
 */
record Enclosure(double estimate, double radius, double slack, double alias) {
    private static final int TASKS = 64;

    static Enclosure of(FourierSeries series) {
        Sums total = new Sums(series.kernel);
        total.accept(series.source.zeroth());
        for (Sums part : series.evaluate(TASKS, () -> new Sums(series.kernel))) {
            total.estimate += part.estimate;
            total.radius += part.radius;
            total.moduli += part.moduli;
            total.error += part.error;
        }
        // A term is a coefficient times χ, in two roundings. It then passes through its task's sum and the total.
        double units = Kernel.ERROR_UNITS + 2 + (double) series.openTerms() + TASKS;
        double slack = total.error
                + total.moduli * Outward.error(units)
                + series.negligible * series.kernel.weightOfAllTerms();
        // The slack's own sums are as long, and the formula above adds three roundings.
        return new Enclosure(total.estimate, total.radius, Outward.up(slack, units + 3), series.period.alias());
    }

    double lower() {
        return Outward.down(Outward.down(estimate - radius, 1) - Outward.up(slack + alias, 1), 1);
    }

    double upper() {
        return Outward.up(Outward.up(estimate + radius, 1) + slack, 1);
    }

    private static final class Sums implements FourierSeries.Consumer {
        private final Kernel kernel;
        double estimate;
        double radius;
        double moduli;
        double error;

        Sums(Kernel kernel) {
            this.kernel = kernel;
        }

        @Override
        public void accept(Terms terms) {
            for (int j = 0; j < terms.count(); j++) {
                Kernel.Coefficients at = kernel.at(terms.first + j);
                estimate += at.estimateRe() * terms.re[j] - at.estimateIm() * terms.im[j];
                radius += at.radiusRe() * terms.re[j] - at.radiusIm() * terms.im[j];
                moduli += at.size() * (Math.abs(terms.re[j]) + Math.abs(terms.im[j]));
                error += at.size() * terms.error[j];
            }
        }
    }
}
