/** Reads edge lists, from SNAP's bare pairs to a spreadsheet's CSV. */
@NullMarked
package io.gridrcm.formats.internal.table.edges;

import org.jspecify.annotations.NullMarked;
