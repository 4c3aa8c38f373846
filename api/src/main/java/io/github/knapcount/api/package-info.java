/** The inputs and results of the library: instances, sums, tests, accuracy and counts. */
@NullMarked
package io.github.knapcount.api;

import org.jspecify.annotations.NullMarked;
