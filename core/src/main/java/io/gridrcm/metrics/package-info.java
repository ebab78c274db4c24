/** Measures of how good an order is. */
@NullMarked
package io.gridrcm.metrics;

import org.jspecify.annotations.NullMarked;
