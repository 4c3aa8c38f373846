/** Arithmetic on residues that the built-in backends and leaves share. It is not part of the public API. */
@NullMarked
package io.github.knapcount.convolution.residue;

import org.jspecify.annotations.NullMarked;
