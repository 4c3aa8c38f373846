/** Runs one count: wires the chosen plugins together and provides their threads. */
@NullMarked
package io.github.knapcount.engine;

import org.jspecify.annotations.NullMarked;
