/** What the author of an algorithm or a leaf sampler implements, and what such a plugin is given. */
@NullMarked
package io.github.knapcount.spi;

import org.jspecify.annotations.NullMarked;
