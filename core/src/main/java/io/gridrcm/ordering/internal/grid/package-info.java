/** The program that orders a graph by sweeps on a grid, and the steps that it asks of the cells. */
@NullMarked
package io.gridrcm.ordering.internal.grid;

import org.jspecify.annotations.NullMarked;
