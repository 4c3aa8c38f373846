/** The exact product and the exact-fft backend. */
@NullMarked
package io.github.knapcount.convolution.fft.exact;

import org.jspecify.annotations.NullMarked;
