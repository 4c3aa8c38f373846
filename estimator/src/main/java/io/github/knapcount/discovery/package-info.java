/** Finds plugins beside the library and in folders, and keeps a broken one from harming the others. */
@NullMarked
package io.github.knapcount.discovery;

import org.jspecify.annotations.NullMarked;
