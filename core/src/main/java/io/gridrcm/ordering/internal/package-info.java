/** The kernels behind the orderings. Not part of the public API. */
@NullMarked
package io.gridrcm.ordering.internal;

import org.jspecify.annotations.NullMarked;
