/** Runs one count: wires the chosen plugins together and lends them threads. */
@NullMarked
package io.github.knapcount.engine;

import org.jspecify.annotations.NullMarked;
