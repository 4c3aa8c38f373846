/** The HTML report of an experiment. Java computes every figure, and the page's script only draws. */
@NullMarked
package io.github.knapcount.report;

import org.jspecify.annotations.NullMarked;
