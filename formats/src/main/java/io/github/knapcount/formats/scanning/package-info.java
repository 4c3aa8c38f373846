/** Cuts text into lines and fields, and describes the start of a file. */
@NullMarked
package io.github.knapcount.formats.scanning;

import org.jspecify.annotations.NullMarked;
