/** Two components for Feng and Jin's algorithm. */
@NullMarked
package org.example.knapsack;

import org.jspecify.annotations.NullMarked;
