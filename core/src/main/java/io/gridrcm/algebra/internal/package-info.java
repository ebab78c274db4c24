/** The sparse-vector primitives that the grid's supersteps are written in. Not part of the public API. */
@NullMarked
package io.gridrcm.algebra.internal;

import org.jspecify.annotations.NullMarked;
