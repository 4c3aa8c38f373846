/** The algorithm rejection: tails and samples of any sum by rejection under the tilt. */
@NullMarked
package io.github.knapcount.algorithm.rejection;

import org.jspecify.annotations.NullMarked;
