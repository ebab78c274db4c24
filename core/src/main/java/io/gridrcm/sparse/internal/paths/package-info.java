/** The fused kernel of shortest paths. */
@NullMarked
package io.gridrcm.sparse.internal.paths;

import org.jspecify.annotations.NullMarked;
