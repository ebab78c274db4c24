/** The arrays behind one cell's part of a matrix or a vector. */
@NullMarked
package io.gridrcm.sparse.internal.data;

import org.jspecify.annotations.NullMarked;
