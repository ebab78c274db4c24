/** Reads the graph files of METIS and Chaco. */
@NullMarked
package io.gridrcm.formats.internal.format.metis;

import org.jspecify.annotations.NullMarked;
