/** Finds and places all components together, so that none costs supersteps of its own. */
@NullMarked
package io.gridrcm.node.internal.components;

import org.jspecify.annotations.NullMarked;
