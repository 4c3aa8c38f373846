/** How input is refused, and the limits past which it is. */
@NullMarked
package io.github.knapcount.formats.refusal;

import org.jspecify.annotations.NullMarked;
