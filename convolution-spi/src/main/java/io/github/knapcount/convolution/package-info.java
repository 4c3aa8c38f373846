/** What the author of a convolution backend implements. */
@NullMarked
package io.github.knapcount.convolution;

import org.jspecify.annotations.NullMarked;
