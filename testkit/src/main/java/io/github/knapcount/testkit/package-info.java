/** Test support for plugin authors. */
@NullMarked
package io.github.knapcount.testkit;

import org.jspecify.annotations.NullMarked;
