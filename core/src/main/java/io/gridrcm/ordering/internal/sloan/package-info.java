/** Sloan's ordering, for a small profile and wavefront. */
@NullMarked
package io.gridrcm.ordering.internal.sloan;

import org.jspecify.annotations.NullMarked;
