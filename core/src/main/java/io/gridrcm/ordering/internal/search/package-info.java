/** The start rules: which sweeps a component needs, on any engine. */
@NullMarked
package io.gridrcm.ordering.internal.search;

import org.jspecify.annotations.NullMarked;
