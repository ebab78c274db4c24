/** DIMACS and PACE graphs. */
@NullMarked
package io.gridrcm.formats.internal.dimacs;

import org.jspecify.annotations.NullMarked;
