/** The components of a finished ordering, as the methods that improve on it see them. */
@NullMarked
package io.gridrcm.ordering.internal.component;

import org.jspecify.annotations.NullMarked;
