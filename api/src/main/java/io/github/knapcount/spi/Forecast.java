package io.github.knapcount.spi;

import io.github.knapcount.api.Guarantee;

/**
 * What an algorithm expects of an instance before it runs.
 *
 * @param guarantee what its count would promise
 * @param seconds the time on one core of a current machine, to a factor of a few. It is computed from the instance and
 *     never from a clock or the number of threads, so that choices based on it can be reproduced.
 */
public record Forecast(Guarantee guarantee, double seconds) {
    public Forecast {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("seconds must not be negative, but is " + seconds);
        }
    }
}
