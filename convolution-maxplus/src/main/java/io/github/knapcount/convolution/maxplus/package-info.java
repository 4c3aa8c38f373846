/** The (max,+) convolution of monotone arrays and its weighted witness counts, for use on their own. */
@NullMarked
package io.github.knapcount.convolution.maxplus;

import org.jspecify.annotations.NullMarked;
