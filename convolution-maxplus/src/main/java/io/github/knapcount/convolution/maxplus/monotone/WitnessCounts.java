package io.github.knapcount.convolution.maxplus.monotone;

import java.math.BigInteger;

/** Weighted witness counts, each built when it is asked for, since an object for every count would burden the heap. */
public interface WitnessCounts {
    /** Sums {@code u[i]·v[k-i]} over the {@code i} that fall short of maximum {@code k} by a gap below the depth. */
    BigInteger get(int gap, int k);
}
