/** The questions that come down to counting or sampling a knapsack. */
@NullMarked
package io.github.knapcount.job;

import org.jspecify.annotations.NullMarked;
