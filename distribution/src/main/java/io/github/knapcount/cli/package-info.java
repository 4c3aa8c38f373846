/** The command line. */
@NullMarked
package io.github.knapcount.cli;

import org.jspecify.annotations.NullMarked;
