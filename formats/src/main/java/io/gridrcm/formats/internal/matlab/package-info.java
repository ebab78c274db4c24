/** MATLAB's binary files. */
@NullMarked
package io.gridrcm.formats.internal.matlab;

import org.jspecify.annotations.NullMarked;
