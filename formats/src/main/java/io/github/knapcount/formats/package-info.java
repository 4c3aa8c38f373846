/**
 * Reads any supported file in one call. Start at {@link io.github.knapcount.formats.InstanceFiles}.
 */
@NullMarked
package io.github.knapcount.formats;

import org.jspecify.annotations.NullMarked;
