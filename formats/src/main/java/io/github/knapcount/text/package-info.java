/** Output in which a user's text stays text. */
@NullMarked
package io.github.knapcount.text;

import org.jspecify.annotations.NullMarked;
