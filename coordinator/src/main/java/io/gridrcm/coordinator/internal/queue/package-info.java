/** The job queue, and the running of one job from its input to its stored result. */
@NullMarked
package io.gridrcm.coordinator.internal.queue;

import org.jspecify.annotations.NullMarked;
