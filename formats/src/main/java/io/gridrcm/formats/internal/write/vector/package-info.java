/** A value for each vertex, on its way from a workspace to a store or to a file. */
@NullMarked
package io.gridrcm.formats.internal.write.vector;

import org.jspecify.annotations.NullMarked;
