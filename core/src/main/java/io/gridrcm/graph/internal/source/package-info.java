/** A matrix's entries on their way into a block, loose or as rows. */
@NullMarked
package io.gridrcm.graph.internal.source;

import org.jspecify.annotations.NullMarked;
