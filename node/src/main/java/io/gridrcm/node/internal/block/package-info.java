/** What one cell owns: its block of the matrix and its pieces of the vectors. */
@NullMarked
package io.gridrcm.node.internal.block;

import org.jspecify.annotations.NullMarked;
