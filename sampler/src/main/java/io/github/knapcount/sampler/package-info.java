/**
 * Feng and Jin's tree of Approximate Knapsack Samplers (sections 4 and 5 of "Approximately Counting Knapsack Solutions
 * in Subquadratic Time", SODA 2025, arXiv:2410.22267). A name such as Lemma 5.1 ({@code lem:leaf}) gives the number in
 * the PDF and the label in the LaTeX source. Not public API.
 */
@NullMarked
package io.github.knapcount.sampler;

import org.jspecify.annotations.NullMarked;
