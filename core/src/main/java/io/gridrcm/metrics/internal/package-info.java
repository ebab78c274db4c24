/** Measures that only the other modules call. */
@NullMarked
package io.gridrcm.metrics.internal;

import org.jspecify.annotations.NullMarked;
