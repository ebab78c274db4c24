/** The algebra of sparse matrices and vectors, in which a program runs on threads or on a grid alike. */
@NullMarked
package io.gridrcm.sparse;

import org.jspecify.annotations.NullMarked;
