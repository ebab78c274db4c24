/** Minimum degree and its relatives, for little fill in a factor. */
@NullMarked
package io.gridrcm.ordering.internal.degree;

import org.jspecify.annotations.NullMarked;
