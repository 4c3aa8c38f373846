/** What every format is given, and what it returns. */
@NullMarked
package io.github.knapcount.formats.contract;

import org.jspecify.annotations.NullMarked;
