/** The supersteps of a sweep, as one cell runs them. */
@NullMarked
package io.gridrcm.node.internal.sweep;

import org.jspecify.annotations.NullMarked;
