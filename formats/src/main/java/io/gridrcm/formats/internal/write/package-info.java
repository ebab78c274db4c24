/** What a job writes: its report here, and matrices and vectors in the packages below. */
@NullMarked
package io.gridrcm.formats.internal.write;

import org.jspecify.annotations.NullMarked;
