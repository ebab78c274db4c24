/** The loops of the algebra, on the data of one cell. */
@NullMarked
package io.gridrcm.sparse.internal.kernel;

import org.jspecify.annotations.NullMarked;
