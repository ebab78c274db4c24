/** One cell's entries of a matrix, and the one way to build them. */
@NullMarked
package io.gridrcm.graph.internal.block;

import org.jspecify.annotations.NullMarked;
