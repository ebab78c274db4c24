/** NumPy's array files, and SciPy's sparse matrices in zips of them. */
@NullMarked
package io.gridrcm.formats.internal.format.numpy;

import org.jspecify.annotations.NullMarked;
