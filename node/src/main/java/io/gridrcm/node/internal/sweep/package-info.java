/** The fused kernel of a sweep on the grid: the supersteps of {@code PlainRcm}, as one cell runs them. */
@NullMarked
package io.gridrcm.node.internal.sweep;

import org.jspecify.annotations.NullMarked;
