/** CSV and other tables, as spreadsheets and people save them. */
@NullMarked
package io.github.knapcount.formats.table;

import org.jspecify.annotations.NullMarked;
