/** Splits text into rows and cells, which the table package interprets. */
@NullMarked
package io.github.knapcount.formats.splitting;

import org.jspecify.annotations.NullMarked;
