/** Seeds that a system property can change. It is not exported, and needs only JUnit. */
@NullMarked
package io.github.knapcount.testkit.seed;

import org.jspecify.annotations.NullMarked;
