/** Reads the rows of one sheet of an .xlsx workbook, through fastexcel-reader. */
@NullMarked
package io.github.knapcount.formats.workbook;

import org.jspecify.annotations.NullMarked;
