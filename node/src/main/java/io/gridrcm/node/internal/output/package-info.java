/** How cells write a matrix to shared storage. */
@NullMarked
package io.gridrcm.node.internal.output;

import org.jspecify.annotations.NullMarked;
