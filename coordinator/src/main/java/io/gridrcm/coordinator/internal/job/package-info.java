/** A job as the API shows it and the store keeps it. */
@NullMarked
package io.gridrcm.coordinator.internal.job;

import org.jspecify.annotations.NullMarked;
