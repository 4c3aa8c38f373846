/** Turns a question about rounded numbers into an exact one in which their ties hold. */
@NullMarked
package io.github.knapcount.ties;

import org.jspecify.annotations.NullMarked;
