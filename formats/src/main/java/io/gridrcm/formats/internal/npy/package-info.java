/** The header of a NumPy array file. */
@NullMarked
package io.gridrcm.formats.internal.npy;

import org.jspecify.annotations.NullMarked;
