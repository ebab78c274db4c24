/** The algebra's operations: data that can travel, each with what a cell does for it. */
@NullMarked
package io.gridrcm.sparse.internal.operation;

import org.jspecify.annotations.NullMarked;
