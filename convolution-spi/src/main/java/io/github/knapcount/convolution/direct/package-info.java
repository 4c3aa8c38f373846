/** The reference backend. */
@NullMarked
package io.github.knapcount.convolution.direct;

import org.jspecify.annotations.NullMarked;
