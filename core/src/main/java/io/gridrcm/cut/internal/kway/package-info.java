/** Multilevel partitions, into any number of parts, of a graph that one cell holds. */
@NullMarked
package io.gridrcm.cut.internal.kway;

import org.jspecify.annotations.NullMarked;
