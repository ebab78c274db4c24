package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.MatrixFile;
import io.gridrcm.graph.Permutation;

/**
 * A matrix in its files, and the order in which it is to be written.
 *
 * @param pattern whether to leave the values out
 */
public record Reordering(MatrixFile file, Permutation permutation, boolean pattern, int threads) {}
