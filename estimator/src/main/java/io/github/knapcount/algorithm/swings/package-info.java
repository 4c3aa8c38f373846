/** What the methods for voting power take and give. */
@NullMarked
package io.github.knapcount.algorithm.swings;

import org.jspecify.annotations.NullMarked;
