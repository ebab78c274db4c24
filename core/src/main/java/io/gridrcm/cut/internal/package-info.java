/** What partitions and dissections share: a weighted graph that one cell holds, and its coarser versions. */
@NullMarked
package io.gridrcm.cut.internal;

import org.jspecify.annotations.NullMarked;
