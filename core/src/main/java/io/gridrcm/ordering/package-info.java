/** Cuthill-McKee orderings and their options. */
@NullMarked
package io.gridrcm.ordering;

import org.jspecify.annotations.NullMarked;
