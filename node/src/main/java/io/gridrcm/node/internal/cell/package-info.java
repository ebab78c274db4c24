/** One cell of the grid: its state, the tasks that it performs, and its actor. */
@NullMarked
package io.gridrcm.node.internal.cell;

import org.jspecify.annotations.NullMarked;
