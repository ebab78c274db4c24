/** Tables with a row and a column for each vertex. */
@NullMarked
package io.gridrcm.formats.internal.table.dense;

import org.jspecify.annotations.NullMarked;
