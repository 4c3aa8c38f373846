/** Runs one count: finds the plugins, wires the chosen ones together and lends them threads. */
@NullMarked
package io.github.knapcount.engine;

import org.jspecify.annotations.NullMarked;
