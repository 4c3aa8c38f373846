/** The floating-point FFT and the other hot loops, with and without the Vector API. */
@NullMarked
package io.github.knapcount.convolution.fft.kernel;

import org.jspecify.annotations.NullMarked;
