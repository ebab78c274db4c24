/** Tables with a row and a column for each vertex. */
@NullMarked
package io.gridrcm.formats.internal.dense;

import org.jspecify.annotations.NullMarked;
