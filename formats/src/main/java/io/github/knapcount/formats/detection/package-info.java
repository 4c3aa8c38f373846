/** Chooses the format of a file, and reads it. */
@NullMarked
package io.github.knapcount.formats.detection;

import org.jspecify.annotations.NullMarked;
