/** Splits text into rows and cells, for edge lists, dense tables and lists alike. */
@NullMarked
package io.gridrcm.formats.internal.table;

import org.jspecify.annotations.NullMarked;
