/** The start rules: which sweeps a component needs, on any engine. */
@NullMarked
package io.gridrcm.ordering.internal.start;

import org.jspecify.annotations.NullMarked;
