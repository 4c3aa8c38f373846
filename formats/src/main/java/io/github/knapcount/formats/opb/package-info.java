/** One linear constraint in the format of the pseudo-Boolean competition. */
@NullMarked
package io.github.knapcount.formats.opb;

import org.jspecify.annotations.NullMarked;
