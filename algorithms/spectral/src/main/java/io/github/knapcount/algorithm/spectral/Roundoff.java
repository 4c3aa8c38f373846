package io.github.knapcount.algorithm.spectral;

/** The constants of the floating-point allowance. Lowering one would make intervals false. */
final class Roundoff {
    /** The relative error of one rounded operation. Library functions such as exp and sin err by at most two. */
    static final double UNIT = 0x1p-53;

    /** Raises a computed bound above the rounding errors of computing it. */
    static final double MARGIN = 1 + 1e-9;

    private Roundoff() {}
}
