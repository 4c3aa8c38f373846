/** The deterministic scheme of Gawrychowski, Markin and Weimann, a baseline. */
@NullMarked
package io.github.knapcount.algorithm.gmw;

import org.jspecify.annotations.NullMarked;
