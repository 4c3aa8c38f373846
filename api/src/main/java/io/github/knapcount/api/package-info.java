/** What a user of the library handles: instances, accuracy and results. */
@NullMarked
package io.github.knapcount.api;

import org.jspecify.annotations.NullMarked;
