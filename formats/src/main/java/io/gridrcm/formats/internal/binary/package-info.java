/** Streams of fixed-width numbers, as NumPy and PETSc store them. */
@NullMarked
package io.gridrcm.formats.internal.binary;

import org.jspecify.annotations.NullMarked;
