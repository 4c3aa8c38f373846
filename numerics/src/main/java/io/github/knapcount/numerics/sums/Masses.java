package io.github.knapcount.numerics.sums;

import io.github.knapcount.api.Count;
import io.github.knapcount.api.Magnitude;
import io.github.knapcount.numerics.Outward;
import java.math.BigInteger;

/**
 * The arithmetic of masses: exact for whole ones, and else with a double's digits and any exponent.
 *
 * @param <M> a mass
 */
public interface Masses<M> {
    Masses<BigInteger> WHOLE = new Masses<>() {
        @Override
        public BigInteger of(double mass) {
            return BigInteger.valueOf((long) mass);
        }

        @Override
        public BigInteger plus(BigInteger a, BigInteger b) {
            return a.add(b);
        }

        @Override
        public BigInteger times(BigInteger a, BigInteger b) {
            return a.multiply(b);
        }

        @Override
        public Count count(BigInteger mass, double operations) {
            return Count.exactly(mass);
        }
    };

    Masses<Magnitude> REAL = new Masses<>() {
        @Override
        public Magnitude of(double mass) {
            return Magnitude.of(mass);
        }

        @Override
        public Magnitude plus(Magnitude a, Magnitude b) {
            return a.plus(b);
        }

        @Override
        public Magnitude times(Magnitude a, Magnitude b) {
            return a.times(b);
        }

        @Override
        public Count count(Magnitude mass, double operations) {
            return Count.certified(Outward.down(mass, operations), mass, Outward.up(mass, operations));
        }
    };

    M of(double mass);

    M plus(M a, M b);

    M times(M a, M b);

    /** Encloses a mass whose terms have each been through the given number of operations. */
    Count count(M mass, double operations);
}
