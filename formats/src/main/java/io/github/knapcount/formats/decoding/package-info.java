/** Turns bytes, compressed or not and in any supported encoding, into text of bounded size. */
@NullMarked
package io.github.knapcount.formats.decoding;

import org.jspecify.annotations.NullMarked;
