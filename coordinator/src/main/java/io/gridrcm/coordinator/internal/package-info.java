/** The coordinator, put together. */
@NullMarked
package io.gridrcm.coordinator.internal;

import org.jspecify.annotations.NullMarked;
