/** What algorithms share: the tilt, outward rounding, grouping, the complement and random streams. */
@NullMarked
package io.github.knapcount.numerics;

import org.jspecify.annotations.NullMarked;
