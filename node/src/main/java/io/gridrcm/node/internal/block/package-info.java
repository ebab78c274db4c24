/** What the steps of an ordering share in one cell: a view of its block of the graph, and its labels. */
@NullMarked
package io.gridrcm.node.internal.block;

import org.jspecify.annotations.NullMarked;
