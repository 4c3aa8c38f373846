/** The two variants of {@code lem:leaf}. */
@NullMarked
package io.github.knapcount.sampler.leaf;

import org.jspecify.annotations.NullMarked;
