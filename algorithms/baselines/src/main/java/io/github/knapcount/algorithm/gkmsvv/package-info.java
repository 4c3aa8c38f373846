/** The deterministic scheme of Gopalan, Klivans, Meka, Štefankovič, Vempala and Vigoda, a baseline. */
@NullMarked
package io.github.knapcount.algorithm.gkmsvv;

import org.jspecify.annotations.NullMarked;
