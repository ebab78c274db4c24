/** The writers of reordered matrices. */
@NullMarked
package io.gridrcm.formats.internal.write;

import org.jspecify.annotations.NullMarked;
