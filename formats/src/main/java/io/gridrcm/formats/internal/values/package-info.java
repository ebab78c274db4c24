/** The values of a matrix, which only its writers need. */
@NullMarked
package io.gridrcm.formats.internal.values;

import org.jspecify.annotations.NullMarked;
