/** Turns items, and what a file says about each, into a sum of independent variables. */
@NullMarked
package io.github.knapcount.formats.variables;

import org.jspecify.annotations.NullMarked;
