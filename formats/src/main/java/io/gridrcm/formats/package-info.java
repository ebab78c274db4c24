/** Reads matrices and permutations from files, and writes permutations. */
@NullMarked
package io.gridrcm.formats;

import org.jspecify.annotations.NullMarked;
