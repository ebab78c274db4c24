/** DIMACS and PACE graphs. */
@NullMarked
package io.gridrcm.formats.internal.format.dimacs;

import org.jspecify.annotations.NullMarked;
