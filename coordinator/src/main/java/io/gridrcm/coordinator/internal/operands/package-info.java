/** A job's inputs as operands: its uploads, and the files under the nodes' data root. */
@NullMarked
package io.gridrcm.coordinator.internal.operands;

import org.jspecify.annotations.NullMarked;
