/** Plain lists of weights. */
@NullMarked
package io.github.knapcount.formats.list;

import org.jspecify.annotations.NullMarked;
