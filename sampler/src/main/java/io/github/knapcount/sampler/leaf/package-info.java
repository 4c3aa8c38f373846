/** The two variants of Lemma 5.1 ({@code lem:leaf}). */
@NullMarked
package io.github.knapcount.sampler.leaf;

import org.jspecify.annotations.NullMarked;
