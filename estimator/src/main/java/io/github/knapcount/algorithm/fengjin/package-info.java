/** Feng and Jin's approximation scheme. */
@NullMarked
package io.github.knapcount.algorithm.fengjin;

import org.jspecify.annotations.NullMarked;
