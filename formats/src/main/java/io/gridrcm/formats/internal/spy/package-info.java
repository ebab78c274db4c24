/** Spy plots: where a matrix's entries lie, as a picture. */
@NullMarked
package io.gridrcm.formats.internal.spy;

import org.jspecify.annotations.NullMarked;
