/** JMH benchmarks. Run them with {@code java -jar benchmarks/target/benchmarks.jar}. */
@NullMarked
package io.github.knapcount.benchmarks;

import org.jspecify.annotations.NullMarked;
