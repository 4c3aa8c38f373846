/** Permutation tests of pairs and of two samples, with their confidence intervals. See {@code docs/theory/sizes.md}. */
@NullMarked
package io.github.knapcount.permutation;

import org.jspecify.annotations.NullMarked;
