/** Runs the real cells and the real ordering program on a virtual clock, with a core for each cell. */
@NullMarked
package io.gridrcm.bench.simulation;

import org.jspecify.annotations.NullMarked;
