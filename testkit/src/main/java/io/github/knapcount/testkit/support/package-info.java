/** What the contract suites share with this project's own tests. It is not exported. */
@NullMarked
package io.github.knapcount.testkit.support;

import org.jspecify.annotations.NullMarked;
