/** Narrows the band of a finished ordering. */
@NullMarked
package io.gridrcm.ordering.internal.refine;

import org.jspecify.annotations.NullMarked;
