/** One job from its first attempt to its stored results. */
@NullMarked
package io.gridrcm.coordinator.internal.run;

import org.jspecify.annotations.NullMarked;
