/** The Matrix Market reader. */
@NullMarked
package io.gridrcm.formats.internal.mtx;

import org.jspecify.annotations.NullMarked;
