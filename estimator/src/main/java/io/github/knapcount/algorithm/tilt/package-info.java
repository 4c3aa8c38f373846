/** The exponential tilt, which tells what a typical solution looks like and bounds the count. */
@NullMarked
package io.github.knapcount.algorithm.tilt;

import org.jspecify.annotations.NullMarked;
