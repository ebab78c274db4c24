/** MATLAB's binary files. */
@NullMarked
package io.gridrcm.formats.internal.format.matlab;

import org.jspecify.annotations.NullMarked;
