/** The job queue: what it admits, and in which order jobs start. */
@NullMarked
package io.gridrcm.coordinator.internal.queue;

import org.jspecify.annotations.NullMarked;
