/**
 * Feng and Jin's tree of Approximate Knapsack Samplers (sections 4 and 5 of "Approximately Counting Knapsack Solutions
 * in Subquadratic Time"). Names such as {@code lem:leaf} are the labels in the paper's source. Not public API.
 */
@NullMarked
package io.github.knapcount.sampler;

import org.jspecify.annotations.NullMarked;
