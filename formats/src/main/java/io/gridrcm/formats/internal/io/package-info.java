/** Files as bytes: temporary ones, all-or-nothing output and the data root. */
@NullMarked
package io.gridrcm.formats.internal.io;

import org.jspecify.annotations.NullMarked;
