/** One try at a job on the grid: its cells, the actor that drives them, and how it fails. */
@NullMarked
package io.gridrcm.coordinator.internal.attempt;

import org.jspecify.annotations.NullMarked;
