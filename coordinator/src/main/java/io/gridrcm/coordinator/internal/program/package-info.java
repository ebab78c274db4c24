/** The ordering as the coordinator sees it: a sequence of tasks for all cells. */
@NullMarked
package io.gridrcm.coordinator.internal.program;

import org.jspecify.annotations.NullMarked;
