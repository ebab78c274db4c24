/** The grid as a back end of the algebra, with the files that its nodes write. */
@NullMarked
package io.gridrcm.coordinator.internal.program;

import org.jspecify.annotations.NullMarked;
