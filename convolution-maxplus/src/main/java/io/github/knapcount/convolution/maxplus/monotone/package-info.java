/** Bounded monotone (max,+) convolution by a random prime and false-positive segments. */
@NullMarked
package io.github.knapcount.convolution.maxplus.monotone;

import org.jspecify.annotations.NullMarked;
