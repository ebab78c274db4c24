/** Test matrices that are computed as they stream, so that any size takes constant memory. */
@NullMarked
package io.gridrcm.formats.internal.generate;

import org.jspecify.annotations.NullMarked;
