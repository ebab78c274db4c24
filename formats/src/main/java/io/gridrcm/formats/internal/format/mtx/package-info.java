/** The Matrix Market reader. */
@NullMarked
package io.gridrcm.formats.internal.format.mtx;

import org.jspecify.annotations.NullMarked;
