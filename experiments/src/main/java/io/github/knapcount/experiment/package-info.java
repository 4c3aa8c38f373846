/** Experiments: their files, their runs and their results. */
@NullMarked
package io.github.knapcount.experiment;

import org.jspecify.annotations.NullMarked;
