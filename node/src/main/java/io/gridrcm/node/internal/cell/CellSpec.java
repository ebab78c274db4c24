package io.gridrcm.node.internal.cell;

import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;

/**
 * Which cell of which grid this is.
 *
 * @param threads what the local kernel may use, on a grid of one cell
 */
public record CellSpec(AttemptId attempt, Layout layout, GridTuning tuning, int cell, int threads) {}
