/** The ids that an edge list gives its vertices, and the vertex numbers that stand for them. */
@NullMarked
package io.gridrcm.formats.internal.ids;

import org.jspecify.annotations.NullMarked;
