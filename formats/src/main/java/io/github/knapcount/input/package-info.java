/** Reads weights and capacities from files. */
@NullMarked
package io.github.knapcount.input;

import org.jspecify.annotations.NullMarked;
