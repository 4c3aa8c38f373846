/** The pages of {@code --plot}: which points they show, how those are computed, and how they are drawn. */
@NullMarked
package io.github.knapcount.plot;

import org.jspecify.annotations.NullMarked;
