/** The reader of the sparse matrices that SciPy saves. */
@NullMarked
package io.gridrcm.formats.internal.npz;

import org.jspecify.annotations.NullMarked;
