/** Cuts a graph of any size, and holds what the one-cell kernels share: a weighted graph and its coarsening. */
@NullMarked
package io.gridrcm.cut.internal;

import org.jspecify.annotations.NullMarked;
