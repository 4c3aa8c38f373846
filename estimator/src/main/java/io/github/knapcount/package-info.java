/** The library's entry point. */
@NullMarked
package io.github.knapcount;

import org.jspecify.annotations.NullMarked;
