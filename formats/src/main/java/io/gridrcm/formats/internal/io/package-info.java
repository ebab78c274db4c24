/** Files as bytes: decompression, temporary files and all-or-nothing output. */
@NullMarked
package io.gridrcm.formats.internal.io;

import org.jspecify.annotations.NullMarked;
