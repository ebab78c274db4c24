/** The writers of reordered matrices. */
@NullMarked
package io.gridrcm.formats.internal.write.matrix;

import org.jspecify.annotations.NullMarked;
