/** Output in which a user's text stays text. */
@NullMarked
package io.github.knapcount.formats.text;

import org.jspecify.annotations.NullMarked;
