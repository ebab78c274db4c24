/** Small sets of vertices whose removal leaves two sides of like weight. */
@NullMarked
package io.gridrcm.cut.internal.separator;

import org.jspecify.annotations.NullMarked;
