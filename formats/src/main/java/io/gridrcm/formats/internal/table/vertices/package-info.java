/** Reads lists with an item for each vertex, such as permutations and partitions. */
@NullMarked
package io.gridrcm.formats.internal.table.vertices;

import org.jspecify.annotations.NullMarked;
