/** The tilted-fft backend. Its error bound is derived in docs/convolution.md. */
@NullMarked
package io.github.knapcount.convolution.fft.tilted;

import org.jspecify.annotations.NullMarked;
