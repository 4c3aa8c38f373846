/** Spot checks of what plugins return during a real run. */
@NullMarked
package io.github.knapcount.verify;

import org.jspecify.annotations.NullMarked;
