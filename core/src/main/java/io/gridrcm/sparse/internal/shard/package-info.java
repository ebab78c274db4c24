/** One cell's state, and the collectives that move entries between cells. */
@NullMarked
package io.gridrcm.sparse.internal.shard;

import org.jspecify.annotations.NullMarked;
