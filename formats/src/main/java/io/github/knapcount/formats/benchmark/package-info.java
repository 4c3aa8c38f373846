/** The published knapsack benchmarks: those of Pisinger, of Jooken, and kplib. */
@NullMarked
package io.github.knapcount.formats.benchmark;

import org.jspecify.annotations.NullMarked;
