/** Graph algorithms as products of a sparse matrix and a sparse vector over a semiring. */
@NullMarked
package io.gridrcm.algebra;

import org.jspecify.annotations.NullMarked;
