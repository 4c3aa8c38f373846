/** Reads numbers exactly, as programs and as people write them. */
@NullMarked
package io.github.knapcount.formats.number;

import org.jspecify.annotations.NullMarked;
