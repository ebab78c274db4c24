/** Partitions of a graph, for the ranks of a parallel solver. */
@NullMarked
package io.gridrcm.cut;

import org.jspecify.annotations.NullMarked;
