/** Graphs, permutations, and the entry streams that graphs are built from. */
@NullMarked
package io.gridrcm.graph;

import org.jspecify.annotations.NullMarked;
