/** Runs the methods that reduce fill on one machine. */
@NullMarked
package io.gridrcm.ordering.internal.fill;

import org.jspecify.annotations.NullMarked;
