/**
 * Certified counts from the characteristic function of the tilted coins. The derivation is in {@code docs/theory/spectral.md}.
 * Weights, θ and ω are held in a unit that puts the capacity between 1/2 and 1.
 */
@NullMarked
package io.github.knapcount.algorithm.spectral;

import org.jspecify.annotations.NullMarked;
