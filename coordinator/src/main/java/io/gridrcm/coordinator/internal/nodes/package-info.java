/** The cluster's nodes, their memory, and where a job's cells go. */
@NullMarked
package io.gridrcm.coordinator.internal.nodes;

import org.jspecify.annotations.NullMarked;
