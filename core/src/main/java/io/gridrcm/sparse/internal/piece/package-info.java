/** One cell's entries of a vector, and the scratch space to work on them. */
@NullMarked
package io.gridrcm.sparse.internal.piece;

import org.jspecify.annotations.NullMarked;
