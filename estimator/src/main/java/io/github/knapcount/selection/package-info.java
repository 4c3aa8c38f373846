/** The one policy by which an algorithm is chosen for any question. */
@NullMarked
package io.github.knapcount.selection;

import org.jspecify.annotations.NullMarked;
