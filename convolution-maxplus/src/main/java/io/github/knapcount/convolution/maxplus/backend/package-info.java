/** The reduction from sum-approximation convolution to weighted witness counts. */
@NullMarked
package io.github.knapcount.convolution.maxplus.backend;

import org.jspecify.annotations.NullMarked;
