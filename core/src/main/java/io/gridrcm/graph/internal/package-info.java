/** How graphs are stored and built. Not part of the public API. */
@NullMarked
package io.gridrcm.graph.internal;

import org.jspecify.annotations.NullMarked;
