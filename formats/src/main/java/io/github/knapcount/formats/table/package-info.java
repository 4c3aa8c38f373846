/** Interprets rows of cells, whatever file they come from. */
@NullMarked
package io.github.knapcount.formats.table;

import org.jspecify.annotations.NullMarked;
