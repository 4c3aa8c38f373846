/** The tilted-fft backend. Its error bound is derived in docs/theory/convolution.md. */
@NullMarked
package io.github.knapcount.convolution.fft.tilted;

import org.jspecify.annotations.NullMarked;
