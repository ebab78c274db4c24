/** The steps of Rodrigues, Boeres and Catabriga's unordered RCM. */
@NullMarked
package io.gridrcm.ordering.internal.unordered;

import org.jspecify.annotations.NullMarked;
